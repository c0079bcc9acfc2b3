import type { ElementInput, ShadingInput, WindowInput } from '../../model/schema/element.js';
import { type GlazingInput, glazing as glazingSchema } from '../../model/schema/glazing.js';
import { areaOf, axesFacing, extent, lengthOf } from '../geometry.js';
import { groupBy, remember, rounded, sumOf } from '../lists.js';
import type { Opening, Point, SourceGlazing } from '../source.js';
import { buildUpOf } from './build-up.js';
import type { Constructions } from './constructions.js';
import { assumedOf, type Conversion, Section, within } from './conversion.js';
import { PLACEHOLDERS } from './placeholders.js';

/** Below this, a g-value is rare in a real window. */
const LOW_G_VALUE = 0.2;

type Door = NonNullable<ElementInput['doors']>[number];

export interface Host {
  normal: Point;
  /** m2 K/W: its films, were it outdoors, with which a U-value is declared. */
  films: number;
  /** How many times it is in one copy of its zone. */
  weight: number;
}

/** Turns openings into windows and doors, and writes each glazing once. */
export class Openings {
  readonly section = new Section<GlazingInput>();
  private readonly glazings = new Map<string, { name: string; needsSize: boolean }>();
  private readonly doors = new Map<string, Omit<Door, 'area'>>();

  constructor(
    private readonly conversion: Conversion,
    private readonly constructions: Constructions,
  ) {}

  /** A door is glazed only if its glazing lets the sun through. */
  isGlazed(opening: Opening): boolean {
    const glazing = this.glazingOf(opening);
    return opening.kind !== 'door' || Boolean(glazing?.gValue || glazing?.panes);
  }

  window(opening: Opening, host: Host, shading: ShadingInput | undefined): WindowInput {
    const key = JSON.stringify([opening.glazing, opening.construction, host.films]);
    const { name: glazing, needsSize } = remember(this.glazings, key, () => this.addGlazing(opening, host.films));
    const [area, count] = [areaOf(opening.polygon), opening.count * host.weight];
    if (!shading && !needsSize) return { glazing, area: area * count };
    const width = lengthOf(extent(opening.polygon, axesFacing(host.normal).right));

    const side = (length: number) => Math.max(0.01, rounded(length, 3));
    return { glazing, width: side(width), height: side(area / width), count: Math.max(1, Math.round(count)), shading };
  }

  door(opening: Opening, host: Host): Door {
    const key = JSON.stringify([opening.glazing, opening.construction, host.films]);
    const door = remember(this.doors, key, () => {
      const source = this.glazingOf(opening) ?? this.constructions.sourceOf(opening);
      const stated = this.uValueOf(opening, host.films);
      if (stated === undefined) this.conversion.findings.add('door-assumed', source ?? opening);
      const uValue = this.capped(stated ?? PLACEHOLDERS.doorUValue, host.films, source ?? opening);
      const absorptance = within(this.constructions.sourceOf(opening)?.solarAbsorptance, 0, 1);
      return {
        uValue: rounded(uValue),
        solarAbsorptance: absorptance && rounded(absorptance),
        assumed: assumedOf({ uValue: uValue !== stated }),
      };
    });
    return { area: areaOf(opening.polygon) * opening.count * host.weight, ...door };
  }

  private glazingOf({ glazing }: Opening): SourceGlazing | undefined {
    return glazing === undefined ? undefined : this.conversion.model.glazings.get(glazing);
  }

  private uValueOf(opening: Opening, films: number): number | undefined {
    const source = this.constructions.sourceOf(opening);
    if (!source) return within(this.glazingOf(opening)?.uValue, 0.005, 1000);
    const buildUp = buildUpOf(source, films, this.conversion, false);
    if (!buildUp) return undefined;
    if ('layers' in buildUp) return 1 / (sumOf(buildUp.layers, ({ resistance }) => resistance) + films);
    return 'uValue' in buildUp.totals ? buildUp.totals.uValue : 1 / (buildUp.totals.resistance + films);
  }

  private capped(uValue: number, films: number, subject: Pick<Opening, 'name' | 'at'>): number {
    const highest = Math.floor(99.5 / films) / 100;
    if (uValue > highest) this.conversion.findings.add('u-value-capped', subject, `${rounded(uValue)} to ${highest}`);
    return Math.min(uValue, highest);
  }

  private addGlazing(opening: Opening, films: number) {
    const { findings, remarks, model } = this.conversion;
    const source = this.glazingOf(opening);
    const subject = source ?? this.constructions.sourceOf(opening) ?? { name: 'assumed glazing', at: opening.at };
    const add = (definition: GlazingInput, comment?: string) => {
      remarks.set(definition, { comment, at: subject.at });
      return { name: this.section.add(subject.name, definition), needsSize: definition.frame !== undefined };
    };
    const stated = { uValue: this.uValueOf(opening, films), gValue: within(source?.gValue, 0.001, 1) };
    const byPanes = source?.panes && glazingSchema.safeParse({ panes: source.panes, frame: source.frame }).data;
    if (byPanes && !(stated.uValue && stated.gValue)) return add(byPanes);

    const { uValue = PLACEHOLDERS.glazing.uValue, gValue = PLACEHOLDERS.glazing.gValue } = stated;
    const lacking = assumedOf({ 'U-value': !stated.uValue, 'g-value': !stated.gValue })?.join(' and ');
    if (lacking) findings.add('glazing-assumed', subject, lacking);
    if (gValue < LOW_G_VALUE) findings.add('low-g-value', subject, `${rounded(gValue)}`);
    const isFrameOpen = model.format === 'gbXML' && stated.gValue !== undefined;
    if (isFrameOpen) findings.add('frame-assumed', subject);
    if (source?.frame) findings.add('frame-left-out', subject);
    const written = this.capped(uValue, films, subject);
    const definition = {
      uValue: rounded(written),
      gValue: rounded(gValue),
      frameFraction: isFrameOpen ? 0 : source?.frameFraction,
      assumed: assumedOf({ uValue: written !== stated.uValue, gValue: !stated.gValue, frameFraction: isFrameOpen }),
    };
    return add(definition, lacking && `The model gives no usable ${lacking}.`);
  }
}

/** One entry for each kind of window or door, with the areas or the counts added up. */
export function mergedOpenings<Part extends { area?: number; count?: number }>(
  parts: readonly Part[],
): Part[] | undefined {
  const kinds = groupBy(parts, (part) => JSON.stringify({ ...part, area: undefined, count: undefined }));
  const merged = [...kinds.values()].map((alike) => {
    const first = alike[0]!;
    if (first.area !== undefined) return { ...first, area: rounded(sumOf(alike, ({ area }) => area!)) };
    const count = sumOf(alike, (part) => part.count!);
    return { ...first, count: count > 1 ? count : undefined };
  });
  return merged.length > 0 ? merged : undefined;
}

export const coveredArea = ({ area, width = 0, height = 0, count = 1 }: Omit<WindowInput, 'glazing'>) =>
  (area ?? width * height) * count;
