import { addUp } from '../ledger/arithmetic.js';
import { indexOfLeast } from '../ledger/search.js';
import { MONTHS, SECONDS_IN_HOUR } from '../time/calendar.js';

// Vapour diffusion and condensation between layers, by the method of EN ISO 13788.

/** Of still air, kg/(m s Pa). */
const VAPOUR_PERMEABILITY = 2e-10;
/** m2 K/W. Layers are cut into parts of no more, since saturation is not linear across them. */
const THICKEST_PART = 0.25;
const MOST_PARTS = 40;

/** Pa, over ice below 0 C. */
export function saturationOverWaterOrIce(temperature: number): number {
  const [factor, offset] = temperature >= 0 ? [17.269, 237.3] : [21.875, 265.5];
  return 610.5 * Math.exp((factor * temperature) / (offset + temperature));
}

/** The temperature at which a vapour pressure saturates. */
export function dewPoint(pressure: number): number {
  const logarithm = Math.log(Math.max(pressure, 1e-6) / 610.5);
  const [factor, offset] = logarithm >= 0 ? [17.269, 237.3] : [21.875, 265.5];
  return (offset * logarithm) / (factor - logarithm);
}

export interface Air {
  temperature: number;
  vapourPressure: number;
}

export type Sides<Value> = Record<'outside' | 'inside', Value>;

export interface VapourLayer {
  resistance: number;
  /** sd, m */
  equivalentAirThickness: number;
}

/** A place in a layer, which is counted from 1 at the outside. `depth` is 0 on its outer face and 1 on its inner. */
export interface Place {
  layer: number;
  depth: number;
}

interface Plane extends Place {
  /** From the outer face, m. */
  equivalentAirThickness: number;
  /** The share of the whole resistance that lies outside it. */
  share: number;
}

export interface ProfilePoint extends Omit<Plane, 'share'>, Air {
  saturationPressure: number;
  /** kg/(m2 s), and negative where it dries. */
  rate: number;
}

/** The two faces, the interfaces and the cuts between them. */
export function planesOf(layers: readonly VapourLayer[], films: Sides<number>): Plane[] {
  const whole = films.outside + addUp(layers.map((layer) => layer.resistance)) + films.inside;
  const planes: Plane[] = [{ layer: 1, depth: 0, equivalentAirThickness: 0, share: films.outside / whole }];
  for (const [index, { resistance, equivalentAirThickness }] of layers.entries()) {
    const start = planes.at(-1)!;
    const parts = Math.min(MOST_PARTS, Math.ceil(resistance / THICKEST_PART));
    for (let part = 1; part <= parts; part++) {
      const depth = part / parts;
      planes.push({
        layer: index + 1,
        depth,
        equivalentAirThickness: start.equivalentAirThickness + depth * equivalentAirThickness,
        share: start.share + (depth * resistance) / whole,
      });
    }
  }
  return planes;
}

/** The vapour pressure is a string drawn tight under saturation, and tied to it at each plane that holds water. */
export function profileOf(planes: readonly Plane[], air: Sides<Air>, water: readonly number[] = []): ProfilePoint[] {
  const { outside, inside } = air;
  const points = planes.map(({ layer, depth, equivalentAirThickness, share }): ProfilePoint => {
    const temperature = outside.temperature + share * (inside.temperature - outside.temperature);
    const saturationPressure = saturationOverWaterOrIce(temperature);
    return {
      layer,
      depth,
      equivalentAirThickness,
      temperature,
      saturationPressure,
      vapourPressure: saturationPressure,
      rate: 0,
    };
  });
  points[0]!.vapourPressure = outside.vapourPressure;
  points.at(-1)!.vapourPressure = inside.vapourPressure;
  const slope = (from: number, to: number) =>
    (points[to]!.vapourPressure - points[from]!.vapourPressure) /
    (points[to]!.equivalentAirThickness - points[from]!.equivalentAirThickness);

  const corners: number[] = [];
  for (const next of points.keys()) {
    const isSlack = (before: number, last: number) => !water[last] && slope(before, last) >= slope(last, next);
    while (corners.length > 1 && isSlack(corners.at(-2)!, corners.at(-1)!)) corners.pop();
    corners.push(next);
  }
  for (const [index, from] of corners.slice(0, -1).entries()) {
    const [to, start] = [corners[index + 1]!, points[from]!];
    if (index > 0) start.rate = VAPOUR_PERMEABILITY * (slope(from, to) - slope(corners[index - 1]!, from));
    for (const point of points.slice(from + 1, to)) {
      const distance = point.equivalentAirThickness - start.equivalentAirThickness;
      point.vapourPressure = start.vapourPressure + slope(from, to) * distance;
    }
  }
  return points;
}

/** Water is in kg/m2, and lists of twelve start in January. Months are counted from 1. */
export interface Condensate {
  /** In which it begins to condense, and from which the year is followed. Null if it never does. */
  firstMonth: number | null;
  /** At the end of each month. */
  accumulated: number[];
  greatest: number;
  /** After twelve months. */
  remaining: number;
  /** The planes that are ever wet. */
  planes: (Place & { accumulated: number[] })[];
  /** At the start of the month that adds the most water, or else of the coldest. */
  diagram: { month: number; points: ProfilePoint[] };
}

/** The water at each plane after some time. The profile is drawn anew whenever a plane dries. */
function waterAfter(planes: readonly Plane[], air: Sides<Air>, before: readonly number[], seconds: number): number[] {
  let water = [...before];
  for (let left = seconds; left > 0; ) {
    const rates = profileOf(planes, air, water).map((point) => point.rate);
    const dryAfter = water.map((held, index) => (held > 0 && rates[index]! < 0 ? -held / rates[index]! : Infinity));
    const span = Math.min(left, ...dryAfter);
    water = water.map((held, index) => (dryAfter[index]! <= span ? 0 : Math.max(0, held + span * rates[index]!)));
    left -= span;
  }
  return water;
}

const before = (month: number) => (month + 11) % 12;

function yearFrom(first: number, planes: readonly Plane[], months: readonly Sides<Air>[]): Condensate {
  const [atStart, atEnd]: [number[][], number[][]] = [[], []];
  let water = planes.map(() => 0);
  for (let passed = 0; passed < 12; passed++) {
    const month = (first + passed) % 12;
    atStart[month] = water;
    water = waterAfter(planes, months[month]!, water, MONTHS[month]!.hours * SECONDS_IN_HOUR);
    atEnd[month] = water;
  }
  const accumulated = atEnd.map((each) => addUp(each));
  const greatest = Math.max(...accumulated);
  const shown = indexOfLeast(
    months.map(({ outside }, month) =>
      greatest > 0 ? addUp(atStart[month]!) - accumulated[month]! : outside.temperature,
    ),
  );
  return {
    firstMonth: greatest > 0 ? first + 1 : null,
    accumulated,
    greatest,
    remaining: addUp(water),
    planes: planes
      .map(({ layer, depth }, index) => ({ layer, depth, accumulated: atEnd.map((each) => each[index]!) }))
      .filter((plane) => plane.accumulated.some((held) => held > 0)),
    diagram: { month: shown + 1, points: profileOf(planes, months[shown]!, atStart[shown]) },
  };
}

/** A year that starts dry, in a month that condenses after one that does not. Of several such, the worst. */
export function condensateOf(planes: readonly Plane[], months: readonly Sides<Air>[]): Condensate {
  const rates = months.map((air) => addUp(profileOf(planes, air).map((point) => point.rate)));
  const starts = [...rates.keys()].filter((month) => rates[month]! > 0 && !(rates[before(month)]! > 0));
  return (starts.length > 0 ? starts : [(indexOfLeast(rates) + 1) % 12])
    .map((first) => yearFrom(first, planes, months))
    .sort((one, other) => other.remaining - one.remaining || other.greatest - one.greatest)[0]!;
}
