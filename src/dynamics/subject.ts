import { type Locate, type Notice, quote, refuse } from '../input/problem.js';
import { matcher, suggest } from '../input/suggest.js';
import type { Network } from '../network/network.js';
import type { Basis } from '../result/result.js';

/** The matrices are dense, so the work grows with the cube of the states and the square of the nodes. */
export const MOST_STATES = 400;
export const MOST_NODES = 2000;

/** A place that the analyses can look at: a zone's air, or a node of a list. */
export interface Room {
  name: string;
  node: number;
  output: number;
  /** Heated rooms are warmed together. */
  isHeated: boolean;
  /** Hours; null where the zone has no plant. A list's nodes have none. */
  monthlyTimeConstant?: number | null;
}

/** A network to analyse, with what its source knows beside it. */
export interface Subject {
  name: string;
  basis?: Basis;
  network: Network;
  rooms: Room[];
  /** 24 values of each input. */
  day: { date: string | null; values: number[][] } | null;
  /** The same inputs and outputs, and the rooms' nodes, with the layers themselves in place of their chains. */
  layered?: Network;
  /** The hours of the year, for each input and for the hourly method's own outputs. */
  year?: { inputs: Float64Array[]; outputs: Float64Array[]; initialTemperature: number };
  locate: Locate;
  notices: Notice[];
}

/** The place of the one that an option names. */
export function placeOf(name: string, among: readonly { name: string }[], option: string, what: string): number {
  const names = among.map((each) => each.name);
  const found = matcher(names)(name);
  if (found !== undefined) return names.indexOf(found);
  return refuse({
    path: `options.${option}`,
    cause: `There is no ${what} ${quote(name)}.`,
    remedy: suggest(name, names),
  });
}

/** Gives names back as they are, but numbers those that come again. */
export function uniqueNames(): (name: string) => string {
  const [used, counts] = [new Set<string>(), new Map<string, number>()];
  return (name) => {
    let [unique, count] = [name, counts.get(name) ?? 1];
    while (used.has(unique)) unique = `${name} #${++count}`;
    counts.set(name, count);
    used.add(unique);
    return unique;
  };
}
