import { GASES } from '../../rules/keywords.js';
import { areaOf } from '../geometry.js';
import { remember, rounded, toDecimals } from '../lists.js';
import type { Opening, Polygon, SourceGlazing } from '../source.js';
import { ABOVE_ZERO, layerKeysOf } from './constructions.js';
import { type Entry, FRACTION, POSITIVE } from './entry.js';
import type { Objects } from './objects.js';
import { widened } from './vectors.js';

type Glass = Pick<SourceGlazing, 'uValue' | 'gValue' | 'panes'>;
type Pane = NonNullable<SourceGlazing['panes']>[number];

const [SIMPLE, GLASS] = ['WindowMaterial:SimpleGlazingSystem', 'WindowMaterial:Glazing'];
const MATERIALS = [GLASS, SIMPLE, 'WindowMaterial:Gas', 'WindowMaterial:GasMixture'];
const COVERS = /^WindowMaterial:(Shade|Blind|Screen)$/i;
/** Both surface films of a window by EN ISO 10077-1, m2 K/W. A frame's conductance is without them. */
const FILMS = 0.17;

/** The glazings that are in use: one for each construction and frame that go together. */
export class Glazings {
  readonly used = new Map<string, SourceGlazing>();
  private readonly glasses = new Map<Entry, Glass>();

  constructor(private readonly objects: Objects) {}

  isGlazing(construction: Entry): boolean {
    return layerKeysOf(construction).some(
      (key) =>
        this.objects.named(...MATERIALS).has(construction.word(key)) ||
        this.objects.unreadType(construction, key, /^WindowMaterial:/i),
    );
  }

  /** The glazing's id, and the opening with its frame. */
  use(construction: Entry, opening: Entry, outline: Polygon): Pick<Opening, 'glazing' | 'polygon' | 'drawnArea'> {
    const glass = remember(this.glasses, construction, () => this.glassOf(construction));
    const framing = this.framingOf(opening);
    const polygon = framing ? widened(outline, framing.frame.width) : outline;
    let name = framing ? `${construction.name} in ${framing.entry.name}` : construction.name;
    let values: Omit<SourceGlazing, 'id' | 'name' | 'at'> = { ...glass, ...(framing && { frame: framing.frame }) };
    if (glass.uValue !== undefined) {
      // Simple glazing stands for all that lies within the vertices, so only a frame around them adds to it.
      const frameFraction = toDecimals(1 - areaOf(outline) / areaOf(polygon), 3);
      const uValue = glass.uValue * (1 - frameFraction) + (framing?.frame.uValue ?? 0) * frameFraction;
      values = { ...glass, uValue, frameFraction };
      if (framing) name += `, frame fraction ${frameFraction}`;
    }
    const id = name.toLowerCase();
    this.used.set(id, { ...construction.identity, id, name, ...values });
    return { glazing: id, polygon, ...(framing && { drawnArea: areaOf(outline) }) };
  }

  private framingOf(opening: Entry) {
    if (!opening.text('frame_and_divider_name')) return undefined;
    const entry = this.objects.follow(opening, 'frame_and_divider_name', 'WindowProperty:FrameAndDivider');
    if (entry.number('divider_width', POSITIVE, 0) > 0) {
      this.objects.warn('dividers-left-out', entry, 'Its dividers were left out, so their area counts as glass.');
    }
    const width = entry.number('frame_width', [0, 1], 0);
    if (width < 0.001) return undefined;
    const conductance = entry.number('frame_conductance', POSITIVE, 0);
    if (conductance < 0.01) {
      this.objects.warn('left-out', entry, 'Its frame has no conductance, and was left out.');
      return undefined;
    }
    const message =
      'EnergyPlus puts a frame around the vertices of a window, so its windows were widened by the frame.';
    this.objects.note('frame-added', entry, message);
    return { entry, frame: { width, uValue: rounded(1 / (1 / conductance + FILMS)) } };
  }

  private glassOf(construction: Entry): Glass {
    const { objects } = this;
    const unknown = (what: string) => {
      objects.warn('glazing-not-read', construction, `Its U-value and g-value are not known, because ${what}.`);
      return {};
    };
    const layers: Entry[] = [];
    for (const key of layerKeysOf(construction)) {
      const isRead = objects.named(...MATERIALS).has(construction.word(key));
      const unread = !isRead && objects.unreadType(construction, key, /^WindowMaterial:/i);
      if (!unread) layers.push(objects.follow(construction, key, ...MATERIALS));
      else if (COVERS.test(unread))
        objects.warn('layer-left-out', construction, `Its layer of ${unread} was left out.`);
      else return unknown(`${unread} is not read`);
    }
    const simple = layers.find(({ type }) => type === SIMPLE);
    if (simple) {
      const uValue = simple.number('u_factor', ABOVE_ZERO);
      return { uValue, gValue: simple.number('solar_heat_gain_coefficient', FRACTION) };
    }
    const panes: Pane[] = [];
    let gap: Pane['gap'];
    for (const layer of layers) {
      if (layer.type !== GLASS) {
        // A blind between the panes splits their gap in two.
        gap = { thickness: (gap?.thickness ?? 0) + layer.number('thickness', ABOVE_ZERO), gas: this.gasOf(layer) };
        continue;
      }
      if (!['', 'spectralaverage'].includes(layer.word('optical_data_type')))
        return unknown('a pane has spectral data');
      if (panes.length > 0 !== (gap !== undefined)) return unknown('its panes and gaps do not alternate');
      panes.push({ ...(gap && { gap }), ...paneOf(layer) });
      gap = undefined;
    }
    return panes.length >= 1 && panes.length <= 4 ? { panes } : unknown('it does not have one to four panes');
  }

  private gasOf(layer: Entry): NonNullable<Pane['gap']>['gas'] {
    const share = (position: number) => layer.number(`gas_${position}_fraction`, FRACTION, 0);
    const main = [1, 2, 3, 4].reduce((most, position) => (share(position) > share(most) ? position : most));
    const key = layer.type === 'WindowMaterial:Gas' ? 'gas_type' : `gas_${main}_type`;
    const stated = layer.choice(key, [...GASES, 'xenon', 'custom']);
    const gas = stated === 'xenon' ? 'krypton' : stated === 'custom' ? 'air' : stated;
    if (gas !== stated || key !== 'gas_type') this.objects.warn('gas-replaced', layer, `It was taken as pure ${gas}.`);
    return gas;
  }
}

function paneOf(glass: Entry): Pane {
  // Our panes pass, reflect and emit at least a hundredth.
  const share = (key: string, blank?: number) => Math.max(0.01, glass.number(key, FRACTION, blank));
  const reflectance = share('front_side_solar_reflectance_at_normal_incidence', 0);
  const innerReflectance = share('back_side_solar_reflectance_at_normal_incidence', 0);
  const passed =
    share('solar_transmittance_at_normal_incidence') *
    share('dirt_correction_factor_for_solar_and_visible_transmittance', 1);
  return {
    thickness: rounded(glass.number('thickness', ABOVE_ZERO)),
    transmittance: rounded(Math.min(passed, 0.98), 6),
    reflectance,
    ...(innerReflectance !== reflectance && { innerReflectance }),
    outerEmissivity: share('front_side_infrared_hemispherical_emissivity', 0.84),
    innerEmissivity: share('back_side_infrared_hemispherical_emissivity', 0.84),
  };
}
