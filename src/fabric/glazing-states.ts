import { derive, type Figure, type Read, trace } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { PackValues } from '../rules/pack.js';
import { slatSheet } from './glazing-light.js';
import type { Stack } from './glazing-links.js';
import { type Conditions, gainOf, solverOf, solveStack } from './glazing-solver.js';
import { type BlindLayer, equivalentPanes, isVentilated, stackBlind, stackPanes } from './glazing-stack.js';
import type { Pane } from './panes.js';

/** The glass without its blind, and with its gaps sealed. */
export interface BareGlass {
  id: string;
  uValue: Figure;
  gValue: Figure;
  paneCount: Figure;
  panes: Pane[] | null;
}

/** A glazing at its centre, with the blind open or closed. */
export interface GlazingState {
  uValue: Figure;
  gValue: Figure;
  /** Of the sun's heat that comes in: the shares that the air takes at once, and that come as long waves. */
  convectiveShare: Figure;
  radiativeShare: Figure;
  /** Of each layer, outside first. */
  winterTemperatures: Figure<number[]>;
  summerTemperatures: Figure<number[]>;
}

/** Degrees, seen along the slats, of the sun's heights for which a venetian blind is solved. */
export const PROFILE_STEP = 5;
const PROFILES = Array.from({ length: 180 / PROFILE_STEP + 1 }, (_, index) => index * PROFILE_STEP - 90);
/** At 90 degrees no sun would enter. */
const HIGHEST_PROFILE = 89;

function seasons(values: PackValues, read: Read): Record<'winter' | 'summer', Conditions> {
  const { winterOutdoors, winterIndoors, summer } = read(values.glazingTemperatures);
  const films = read(values.glazingConvection);
  return {
    winter: {
      temperatures: { outdoors: winterOutdoors, indoors: winterIndoors },
      films: { outdoors: films.winterOutdoors, indoors: films.indoors },
      irradiance: 0,
      profile: null,
    },
    summer: {
      temperatures: { outdoors: summer, indoors: summer },
      films: { outdoors: films.summerOutdoors, indoors: films.indoors },
      irradiance: read(values.glazingIrradiance),
      profile: read(values.slatSunHeight),
    },
  };
}

function stackOf(glass: BareGlass, blind: BlindLayer | null, isSealed: boolean, values: PackValues, read: Read): Stack {
  const panes = glass.panes
    ? stackPanes(glass.panes, isSealed, values, read)
    : equivalentPanes(read(glass.uValue), read(glass.gValue), read(glass.paneCount), values, read);
  return { panes, blind: blind && stackBlind(blind, panes, read) };
}

/** The solver gives ratios to the bare glass, whose declared values so stay as they are. */
export function glazingState(glass: BareGlass, blind: BlindLayer | null, values: PackValues): GlazingState {
  const { value: solved, inputs } = trace((read) => {
    const { winter, summer } = seasons(values, read);
    const [bare, own] = [stackOf(glass, null, true, values, read), stackOf(glass, blind, false, values, read)];
    const [cold, sunny] = [solveStack(own, winter), solveStack(own, summer)];
    const [loss, gain] = [gainOf(solveStack(bare, winter)), gainOf(solveStack(bare, summer))];
    return { cold, sunny, lossRatio: gainOf(cold) / loss, gainRatio: gainOf(sunny) / gain };
  });
  const made = <Value>(key: keyof GlazingState, unit: string, formula: string, compute: (read: Read) => Value) =>
    derive(`${glass.id}.${blind ? 'shaded' : 'unshaded'}.${key}`, unit, formula, SOURCES.glazing, (read) => {
      for (const input of inputs) read(input);
      return compute(read);
    });
  const { cold, sunny, lossRatio, gainRatio } = solved;
  const shareOf = (flow: number) => (gainOf(sunny) > 0 ? flow / gainOf(sunny) : 0);
  const isBare = !blind && !isVentilated(glass.panes);
  const loss = 'U-value of the bare glass * heat loss through the layers / that through the bare glass';
  const gain = 'g-value of the bare glass * solar gain through the layers / that through the bare glass';
  const [convected, radiated] = ['heat to the air of the room / solar gain', 'long-wave heat to the room / solar gain'];
  const balance = 'steady heat balance of the layers';
  return {
    uValue: isBare ? glass.uValue : made('uValue', 'W/(m2 K)', loss, (read) => read(glass.uValue) * lossRatio),
    gValue: isBare ? glass.gValue : made('gValue', '-', gain, (read) => read(glass.gValue) * gainRatio),
    convectiveShare: made('convectiveShare', '-', convected, () => shareOf(sunny.convected)),
    radiativeShare: made('radiativeShare', '-', radiated, () => shareOf(sunny.radiated)),
    winterTemperatures: made('winterTemperatures', 'C', balance, () => cold.temperatures),
    summerTemperatures: made('summerTemperatures', 'C', balance, () => sunny.temperatures),
  };
}

/**
 * What a closed blind makes of the sun's heat, as shares of that which comes in while it is open. `clear` is the share
 * of the light that never meets its material.
 */
export type BlindGains<Value = number> = Record<'total' | 'convected' | 'radiated' | 'clear', Value>;

/** For slats: for each height of the sun from -90 to 90 degrees, and last for light from all directions. */
export function blindGains(glass: BareGlass, blind: BlindLayer, values: PackValues): BlindGains<Figure<number[]>> {
  const { value: solved, inputs } = trace((read) => {
    const { summer } = seasons(values, read);
    const stack = stackOf(glass, blind, false, values, read);
    const heights = blind.slats
      ? PROFILES.map((each) => Math.max(-HIGHEST_PROFILE, Math.min(HIGHEST_PROFILE, each)))
      : [];
    const open = gainOf(solveStack({ ...stack, blind: null }, summer));
    const { slats, openness } = stack.blind!;
    const solve = solverOf(stack);
    return [...heights, null].map((profile): BlindGains => {
      const closed = solve({ ...summer, profile });
      return {
        total: gainOf(closed) / open,
        convected: closed.convected / open,
        radiated: closed.radiated / open,
        clear: slats ? slatSheet(slats, { transmittance: 0, reflectance: 0 }, profile).transmittance : openness,
      };
    });
  });
  const formula = 'share of the solar gain with the blind open, by the height of the sun and for diffuse light';
  const made = (key: keyof BlindGains) =>
    derive(`${glass.id}.shaded.gains.${key}`, '-', formula, SOURCES.glazing, (read) => {
      for (const input of inputs) read(input);
      return solved.map((each) => each[key]);
    });
  return { total: made('total'), convected: made('convected'), radiated: made('radiated'), clear: made('clear') };
}
