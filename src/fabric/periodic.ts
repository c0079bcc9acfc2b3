import { Complex } from 'complex.js';
import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { PackValues } from '../rules/pack.js';
import { SECONDS_IN_DAY } from '../time/calendar.js';
import type { Slab } from './chain.js';
import { type Construction, scaledSlabs } from './construction.js';
import type { ElementKind } from './films.js';

const ANGULAR_FREQUENCY = (2 * Math.PI) / SECONDS_IN_DAY;

/** A construction's answer to a daily swing. */
export interface PeriodicValues {
  /** W/(m2 K) */
  uValue: number;
  periodicTransmittance: number;
  internalAdmittance: number;
  externalAdmittance: number;
  decrementFactor: number;
  /** Hours by which the inner flux follows the outdoor temperature. */
  timeLag: number;
  /** J/(m2 K) */
  internalArealHeatCapacity: number;
  externalArealHeatCapacity: number;
}

type Matrix = [Complex, Complex, Complex, Complex];

export function withFilms(slabs: readonly Slab[], inside: number, outside: number): Slab[] {
  return [{ resistance: outside, heatCapacity: 0 }, ...slabs, { resistance: inside, heatCapacity: 0 }];
}

/** The product of the matrices for a day, by rows. */
export function periodicMatrix(slabs: readonly Slab[], inside: number, outside: number): Matrix {
  return withFilms(slabs, inside, outside).map(matrixOf).reduce(multiply);
}

/** EN ISO 13786, for slabs from the outside, between two surface resistances. */
export function periodicValues(slabs: readonly Slab[], inside: number, outside: number): PeriodicValues {
  const [Z11, Z12, , Z22] = periodicMatrix(slabs, inside, outside);
  const uValue = 1 / addUp(withFilms(slabs, inside, outside).map((slab) => slab.resistance));
  const transmittance = Z12.inverse().neg();
  const turns = -transmittance.arg() / (2 * Math.PI);
  return {
    uValue,
    periodicTransmittance: transmittance.abs(),
    internalAdmittance: Z11.div(Z12).abs(),
    externalAdmittance: Z22.div(Z12).abs(),
    decrementFactor: transmittance.abs() / uValue,
    timeLag: 24 * (turns < -1e-12 ? turns + 1 : Math.abs(turns)),
    internalArealHeatCapacity: Z11.sub(1).div(Z12).abs() / ANGULAR_FREQUENCY,
    externalArealHeatCapacity: Z22.sub(1).div(Z12).abs() / ANGULAR_FREQUENCY,
  };
}

/** With x = sqrt(i * omega * R * C): [cosh x, -R * sinh x / x; -i * omega * C * sinh x / x, cosh x]. */
function matrixOf({ resistance, heatCapacity }: Slab): Matrix {
  const admittance = new Complex(0, ANGULAR_FREQUENCY * heatCapacity);
  const x = admittance.mul(resistance).sqrt();
  const spread = x.isZero() ? Complex.ONE : x.sinh().div(x);
  return [x.cosh(), spread.mul(-resistance), spread.mul(admittance).neg(), x.cosh()];
}

function multiply([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  return [a.mul(e).add(b.mul(g)), a.mul(f).add(b.mul(h)), c.mul(e).add(d.mul(g)), c.mul(f).add(d.mul(h))];
}

/** Of a construction's own layers, which no model of nodes can stand in for. Null where it has only totals. */
export function periodicFigure(
  construction: Construction,
  kind: ElementKind,
  values: PackValues,
): Figure<PeriodicValues> | null {
  const { id, layers, given } = construction;
  if (!layers || !('resistance' in given)) return null;
  return derive(
    `${id}.periodic.${kind}`,
    '-',
    "product of the layers' matrices for a day",
    SOURCES.iso13786,
    (read) => {
      const films = read(values.surfaceResistances);
      return periodicValues(scaledSlabs(layers, given.resistance, read), films[kind], films.outside);
    },
  );
}
