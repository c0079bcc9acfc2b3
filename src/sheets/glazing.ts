import { glazingState, PROFILE_STEP } from '../fabric/glazing-states.js';
import { type Notice, refuseAny } from '../input/problem.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { glazingDoubts } from '../model/checks/glazing-doubts.js';
import type { Glazing, GlazingBlind } from '../model/glazing.js';
import { Context } from '../model/resolve/context.js';
import { resolveGlazing } from '../model/resolve/glazing.js';
import { framedWindow } from '../model/resolve/window.js';
import type { Fabric } from '../model/resolved.js';
import { en673UValue } from './glazing-en673.js';

/** At the centre of the glass, as the three methods take it. */
interface State {
  uValue: number;
  gValue: number;
  /** Of the sun's heat that comes in. The rest is light. */
  convectiveShare: number;
  radiativeShare: number;
  /** C of each of the `layers`, in a winter's night and in the summer's sun. */
  layers: ('pane' | 'blind')[];
  winterTemperatures: number[];
  summerTemperatures: number[];
}

export interface GlazingSheet {
  kind: 'glazing';
  name: string;
  /** With any blind open. It is that of the centre of the glass, unless the file gives only the whole window's. */
  uValue: number;
  uValueOf: 'centreOfGlass' | 'wholeWindow';
  /** EN 673 covers sealed panes, and the balance of the layers those with a ventilated gap. */
  uValueBy: 'en673' | 'layers' | 'file';
  /** Of the glass at normal incidence, with any blind open. */
  gValue: number;
  /** With the frame. The size is null where it does not matter. */
  wholeWindow: {
    size: { width: number; height: number } | null;
    uValue: number;
    shadedUValue: number | null;
    frameFraction: number;
  };
  /** Null without panes. */
  unshaded: State | null;
  /** Null without a blind. `bySunHeight` has the g-values of slats, for a height in degrees or else for diffuse light. */
  shaded: (State & { factor: number; bySunHeight: { height: number | null; gValue: number }[] }) | null;
}

export interface GlazingOptions {
  /** m, of the window whose U-value is given for a glazing with a frame. */
  width?: number;
  height?: number;
}

/** m: the window on which makers declare their values. */
const SAMPLE = { width: 1.23, height: 1.48 };
const SUN_HEIGHTS = [0, 15, 30, 45, 60, 75];
const U_VALUE = 'W/(m2 K)';

/** Of a glazing that the building defines, whether or not a window uses it. */
export function glazingSheet(name: string, building: Fabric, options: GlazingOptions = {}): Traced<GlazingSheet> {
  const { values } = building.pack;
  const glazing = usedGlazing(name, building) ?? loneGlazing(name, building);
  const { bare, panes, ventilated, blind, given } = glazing;
  const sealed = (layers: NonNullable<typeof panes>) =>
    derive(
      `${bare.id}.en673UValue`,
      U_VALUE,
      '1 / (films + resistances of the panes, and of the gaps at 10 C with 15 K across them)',
      SOURCES.en673,
      (read) => en673UValue(layers, read(values.en673Films), values, read),
    );
  return {
    kind: 'glazing',
    name,
    uValue: ventilated?.uValue ?? (panes ? sealed(panes) : bare.uValue),
    uValueOf: !panes && 'uValue' in given ? 'wholeWindow' : 'centreOfGlass',
    uValueBy: panes ? (ventilated ? 'layers' : 'en673') : 'file',
    gValue: glazing.gValue,
    wholeWindow: wholeWindowOf(glazing, options),
    unshaded: panes && { ...(ventilated ?? glazingState(bare, null, values)), layers: panes.map(() => 'pane') },
    shaded: blind && shadedOf(glazing, blind),
  };
}

/** The doubts about a glazing that no window uses. Those about the others are among the building's notices. */
export function glazingNotices(name: string, building: Fabric): Notice[] {
  if (usedGlazing(name, building)) return [];
  return [...glazingDoubts(name, building.description.glazings![name]!)].map(
    ([code, path, message, level = 'warning']) => ({ code, level, ...building.locate(path), message }),
  );
}

/** Of the glazings that windows use, those with panes or a blind. */
export function layeredSheets(building: Fabric): Traced<GlazingSheet>[] {
  const layered = [...usedGlazings(building).values()].filter(({ panes, blind }) => panes || blind);
  return layered.map(({ name }) => glazingSheet(name, building));
}

function usedGlazings({ zones }: Fabric): Map<string, Glazing> {
  const windows = zones.flatMap((zone) => zone.surfaces.filter((surface) => surface.type === 'window'));
  return new Map(windows.map(({ glazing }) => [glazing.name, glazing]));
}

const usedGlazing = (name: string, building: Fabric) => usedGlazings(building).get(name);

function loneGlazing(name: string, { description, pack, locate }: Fabric): Glazing {
  const context = new Context(description, pack, () => pack.values.windSpeed);
  const glazing = resolveGlazing(name, context);
  refuseAny(context.faults, locate);
  return glazing;
}

function asked<Value>(id: string, unit: string, value: Value): Figure<Value> {
  return derive(id, unit, 'the value for which the sheet is made', SOURCES.glazing, () => value);
}

function wholeWindowOf(glazing: Glazing, options: GlazingOptions): Traced<GlazingSheet['wholeWindow']> {
  const { given, bare, ventilated, blind } = glazing;
  const id = `${bare.id}.wholeWindow`;
  const side = (key: keyof GlazingOptions) => asked(`${id}.${key}`, 'm', options[key] ?? SAMPLE[key]);
  const size = { width: side('width'), height: side('height') };
  const { declaredUValue: uValue, frameFraction } =
    'uValue' in given
      ? { declaredUValue: given.uValue, frameFraction: given.frameFraction }
      : framedWindow(id, given, { ...size, sashes: null });
  const formula = 'U-value + share of glass * change in the U-value of the glass';
  const shadedUValue =
    blind &&
    derive(`${id}.shadedUValue`, U_VALUE, formula, SOURCES.glazing, (read) => {
      const change = read(blind.shaded.uValue) - read((ventilated ?? bare).uValue);
      return read(uValue) + (1 - read(frameFraction)) * change;
    });
  return { size: 'uValue' in given ? null : size, uValue, shadedUValue, frameFraction };
}

function shadedOf({ bare, gValue }: Glazing, { layer, shaded, factor, gains }: GlazingBlind) {
  const count = shaded.winterTemperatures.value.length;
  const place = { outside: 0, between: layer.behindPane?.value ?? 1, inside: count - 1 }[layer.position.value];
  const layers = Array.from({ length: count }, (_, index): State['layers'][number] =>
    index === place ? 'blind' : 'pane',
  );
  const bySunHeight = (layer.slats ? [...SUN_HEIGHTS, null] : []).map((height, index) => {
    const id = `${bare.id}.shaded.bySunHeight[${index}]`;
    const formula = 'g-value with the blind open * the share of it that the closed blind lets in';
    const at = height === null ? -1 : (height + 90) / PROFILE_STEP;
    return {
      height: height === null ? null : asked(`${id}.height`, 'deg', height),
      gValue: derive(`${id}.gValue`, '-', formula, SOURCES.glazing, (read) => read(gValue) * read(gains.total).at(at)!),
    };
  });
  return { ...shaded, factor, layers, bySunHeight };
}
