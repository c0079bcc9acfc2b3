import { addUp } from '../ledger/arithmetic.js';
import type { Slats } from './glazing-air.js';
import type { PaneOptics } from './pane-optics.js';
import { solveSmall } from './small-system.js';

/** The shares of the radiation on a sheet that pass it and that come back. */
export interface Sheet {
  transmittance: number;
  reflectance: number;
}

type Point = [along: number, across: number];
type Segment = [Point, Point];

const STRIPS = 12;
/** Degrees. Slats that are quite shut would leave no space to calculate. */
const STEEPEST = 89.5;

const distance = (from: Point, to: Point) => Math.sqrt((from[0] - to[0]) ** 2 + (from[1] - to[1]) ** 2);

/** The share of what leaves one segment that meets another, by Hottel's crossed strings. */
function view([a, b]: Segment, [c, d]: Segment): number {
  return Math.abs(distance(a, d) + distance(b, c) - distance(a, c) - distance(b, d)) / (2 * distance(a, b));
}

/**
 * A blind of flat, matt slats as one sheet. `profile` is the sun's height in degrees, seen along the slats, or null for
 * radiation from all directions. The space between two slats stands for all: what passes the lower comes from the upper.
 */
export function slatSheet({ width, pitch, angle }: Slats, material: Sheet, profile: number | null): Sheet {
  const tilt = (Math.max(-STEEPEST, Math.min(STEEPEST, angle)) * Math.PI) / 180;
  const [shift, space, step] = [pitch * Math.sin(tilt), pitch * Math.cos(tilt), width / STRIPS];
  const point = (isUpper: boolean, along: number): Point => (isUpper ? [along + shift, space] : [along, 0]);
  const opening = (along: number): Segment => [point(false, along), point(true, along)];
  const [front, back] = [opening(0), opening(width)];
  const strips = Array.from({ length: 2 * STRIPS }, (_, index) => {
    const [isUpper, start] = [index >= STRIPS, (index % STRIPS) * step];
    return { isUpper, start, ends: [point(isUpper, start), point(isUpper, start + step)] as Segment };
  });

  const sun = ((profile ?? 0) * Math.PI) / 180;
  const slope = Math.sin(sun + tilt);
  const lit = (pitch * Math.cos(sun)) / Math.abs(slope);
  const first = strips.map(({ isUpper, start, ends }) => {
    if (profile === null) return view(front, ends);
    return isUpper === slope < 0 ? Math.max(0, Math.min(step, lit - start)) / lit : 0;
  });
  const clear = Math.max(0, 1 - addUp(first));
  if (material.transmittance + material.reflectance === 0) return { transmittance: clear, reflectance: 0 };
  const between = strips.map((to) =>
    strips.map((from) => (from.isUpper === to.isUpper ? 0 : view(from.ends, to.ends))),
  );
  const leaving = solveSmall(
    strips.map((_, own) => {
      const other = (own + STRIPS) % strips.length;
      const sent = (onOwn: number, onOther: number) => material.reflectance * onOwn + material.transmittance * onOther;
      const row = strips.map((_, from) => Number(from === own) - sent(between[own]![from]!, between[other]![from]!));
      return [...row, sent(first[own]!, first[other]!)];
    }),
  );
  const through = (end: Segment) => addUp(strips.map(({ ends }, index) => leaving[index]! * view(ends, end)));
  return { transmittance: clear + through(back), reflectance: through(front) };
}

/** A blind before the pane of this index. It meets the light first as `direct`, and as `scattered` ever after. */
export interface BlindLight {
  place: number;
  direct: Sheet;
  scattered: Sheet;
}

/** The share of the sun that passes all the layers, and that which each absorbs. Panes are as at normal incidence. */
export function lightThrough(panes: readonly PaneOptics[], blind: BlindLight | null) {
  const layers = [...panes];
  if (blind) {
    const { transmittance, reflectance } = blind.scattered;
    layers.splice(blind.place, 0, { transmittance, outerReflectance: reflectance, innerReflectance: reflectance });
  }
  if (!blind) return streams(layers, null);
  const { place, direct, scattered } = blind;
  const first = streams(panes.slice(0, place), null).transmittance;
  const inwards = first * (direct.transmittance - scattered.transmittance);
  return streams(layers, { place, inwards, outwards: first * (direct.reflectance - scattered.reflectance) });
}

/** Light goes both ways in each space. One layer may send more each way than its own optics give. */
function streams(layers: readonly PaneOptics[], extra: { place: number; inwards: number; outwards: number } | null) {
  const own = (index: number) => (extra?.place === index ? extra : { inwards: 0, outwards: 0 });
  // What comes back into a space is `echo` times what goes on from it, and `glow`.
  const [echo, glow] = [Array<number>(layers.length + 1).fill(0), Array<number>(layers.length + 1).fill(0)];
  const onward = (index: number, arriving: number) => {
    const { transmittance, innerReflectance } = layers[index]!;
    const sent = transmittance * arriving + innerReflectance * glow[index + 1]! + own(index).inwards;
    return sent / (1 - innerReflectance * echo[index + 1]!);
  };
  for (let index = layers.length - 1; index >= 0; index--) {
    const { transmittance, outerReflectance } = layers[index]!;
    const dark = onward(index, 0);
    echo[index] = outerReflectance + transmittance * echo[index + 1]! * (onward(index, 1) - dark);
    glow[index] = own(index).outwards + transmittance * (echo[index + 1]! * dark + glow[index + 1]!);
  }
  let light = 1;
  const net = (space: number) => light * (1 - echo[space]!) - glow[space]!;
  const absorptances = layers.map((_, index) => {
    const before = net(index);
    light = onward(index, light);
    return before - net(index + 1);
  });
  return { transmittance: light, absorptances, reflectance: echo[0]! + glow[0]! };
}
