import { addUp, clamp, sum } from '../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { PackValues } from '../rules/pack.js';
import type { Layer } from './construction.js';
import type { ElementKind, FilmPair } from './films.js';

// The resistance of layers by EN ISO 6946.

const UNIT = 'm2 K/W';
const source = SOURCES.iso6946;

/** Past this ratio of the upper to the lower limit, their mean is not valid. */
export const WIDEST_LIMITS = 1.5;

/** W/(m2 K): black-body radiation at 10 C, 4 * sigma * 283.15^3. */
const BLACK_RADIATION = 5.149;

/** An unventilated air layer with at most 5 K across it. Heat flows up in a roof and down in a floor. */
export function airGapResistance(thickness: number, kind: ElementKind, first: number, second: number): number {
  const convection = { roof: 1.95, wall: 1.25, floor: 0.12 * thickness ** -0.44 }[kind];
  return 1 / (Math.max(convection, 0.025 / thickness) + BLACK_RADIATION / (1 / first + 1 / second - 1));
}

/**
 * The mean U-value of a base R0 under a layer that tapers from R2 to nothing. R1 is at a triangle's third corner,
 * and null for a rectangle.
 */
function taperedUValue(R0: number, R2: number, R1: number | null): number {
  const L = Math.log1p(R2 / R0);
  if (R1 === null) return L / R2;
  if (R1 < 1e-6 * R2) return (2 / R2) * ((1 + R0 / R2) * L - 1);
  if (R1 > (1 - 1e-6) * R2) return (2 / R2) * (1 - (L * R0) / R2);
  const terms = R0 * R1 * L - R0 * R2 * Math.log1p(R1 / R0) + R1 * R2 * Math.log((R0 + R2) / (R0 + R1));
  return (2 * terms) / (R1 * R2 * (R2 - R1));
}

export interface Assembly {
  /** Without the films. */
  resistance: Figure;
  /** The layers that count. A well-ventilated gap stands for the still air behind it, and those outside it are gone. */
  layers: Layer[];
  /** The upper limit over the lower, where layers are bridged; otherwise 1. */
  limitRatio: number;
}

export function assemble(id: string, layers: Layer[], films: FilmPair, values: PackValues): Assembly {
  const gap = layers.findIndex((layer) => !layer.material && layer.openings);
  const layer = layers[gap];
  if (!layer || layer.material) return corrected(id, layers, films);

  const ventilation = derive(`${id}.ventilation`, '-', 'place of the openings between their bounds', source, (read) => {
    const { unventilated, wellVentilated } = read(values.airGapOpenings);
    return clamp((read(layer.openings!) - unventilated) / (wellVentilated - unventilated), 0, 1);
  });
  const stillAir = derive(`${id}.stillAir`, UNIT, 'inside film - outside film', source, (read) => {
    return Math.max(read(films.inside) - read(films.outside), 1e-5);
  });
  const closed = corrected(`${id}.unventilated`, layers, films);
  const behind = [{ ...layer, bridge: undefined, resistance: stillAir }, ...layers.slice(gap + 1)];
  const open = corrected(`${id}.ventilated`, behind, films);
  const formula = '(1 - ventilation) * unventilated + ventilation * ventilated';
  const resistance = derive(`${id}.resistance`, UNIT, formula, source, (read) => {
    const share = read(ventilation);
    return (share < 1 ? (1 - share) * read(closed.resistance) : 0) + share * read(open.resistance);
  });
  return { ...(ventilation.value < 1 ? closed : open), resistance };
}

function corrected(id: string, layers: Layer[], films: FilmPair): Assembly {
  const leaky = layers.filter((layer) => layer.corrections);
  if (leaky.length === 0) return tapered(id, layers, films);
  const plain = tapered(`${id}.uncorrected`, layers, films);
  const total = (read: Read) => read(plain.resistance) + read(films.both);
  const correction = derive(
    `${id}.correction`,
    'W/(m2 K)',
    'sum of direct corrections + sum of the others * (resistance of their layer / total resistance) ^ 2',
    source,
    (read) =>
      addUp(
        leaky.map(({ corrections, resistance }) => {
          const weight = (read(resistance) / total(read)) ** 2;
          return addUp(corrections!.direct.map(read)) + weight * addUp(corrections!.scaled.map(read));
        }),
      ),
  );
  const formula = '1 / (1 / (uncorrected + films) + correction) - films';
  const compute = (read: Read) => 1 / (1 / total(read) + read(correction)) - read(films.both);
  return { ...plain, resistance: derive(`${id}.resistance`, UNIT, formula, source, compute) };
}

function tapered(id: string, layers: Layer[], films: FilmPair): Assembly {
  const taper = layers.find((layer) => layer.taper)?.taper;
  if (!taper) return bridged(id, layers, films);
  const even = layers.filter((layer) => !layer.taper);
  const base = bridged(`${id}.base`, even, films);
  const resistance = derive(`${id}.resistance`, UNIT, '1 / mean U-value over the taper - films', source, (read) => {
    const middle = taper.middle && read(taper.middle);
    return 1 / taperedUValue(read(base.resistance) + read(films.both), read(taper.greatest), middle) - read(films.both);
  });
  return { ...base, layers, resistance };
}

/** The bridges of several layers are taken to lie one behind another, which loses the most heat. */
function bridged(id: string, layers: Layer[], films: FilmPair): Assembly {
  const resistances = layers.map((layer) => layer.resistance);
  const bridges = layers.flatMap((layer) => layer.bridge ?? []);
  if (bridges.length === 0) return { layers, resistance: sum(`${id}.resistance`, UNIT, resistances), limitRatio: 1 };

  const lower = sum(`${id}.lowerLimit`, UNIT, [films.both, ...resistances]);
  const upper = derive(`${id}.upperLimit`, UNIT, '1 / sum of (share of a path / its resistance)', source, (read) => {
    const edges = [0, ...bridges.map((bridge) => read(bridge.fraction)).sort((first, second) => first - second), 1];
    const conductances = edges.slice(1).map((edge, index) => {
      const path = layers.map(({ bridge, resistance }) => {
        if (!bridge) return read(resistance);
        return read(bridge.fraction.value >= edge ? bridge.resistance : bridge.clearResistance);
      });
      return (edge - edges[index]!) / (read(films.both) + addUp(path));
    });
    return 1 / addUp(conductances);
  });
  const resistance = derive(`${id}.resistance`, UNIT, '(upperLimit + lowerLimit) / 2 - films', source, (read) => {
    return (read(upper) + read(lower)) / 2 - read(films.both);
  });
  return { layers, resistance, limitRatio: upper.value / lower.value };
}
