import type { Terms } from '../../economics/terms.js';
import { type Locate, type Notice, quote } from '../../input/problem.js';
import type { Priced } from '../../model/schema/economics.js';
import { STUDY } from '../file.js';
import type { Setting } from '../part.js';
import type { Candidate } from './candidate.js';

/** What became of a candidate. */
export interface Tried {
  candidate: Candidate;
  notices: Notice[];
  /** Its results and its priced energy as text, to tell whether a change did anything. */
  results: string;
  energy: string;
  /** Null without economics or a balance. */
  carriers: Priced[] | null;
}

/** The building's own notices, then each that a variant adds, where it first appears. */
export function variantNotices([base, ...variants]: readonly Tried[], locate: Locate): Notice[] {
  const keyOf = ({ code, path, message }: Notice) => `${code} ${path} ${message.replace(/-?[\d.]+/g, '')}`;
  const seen = new Set(base!.notices.map(keyOf));
  const added = variants.flatMap(({ candidate: { name, path }, notices }) => {
    const fresh = notices.filter((notice) => seen.size < seen.add(keyOf(notice)).size);
    return fresh.map(({ code, level, message, path: within }): Notice => {
      const text = within
        ? `In the variant ${quote(name)}, at ${quote(within)}: ${message}`
        : `In the variant ${quote(name)}: ${message}`;
      return { code, level, ...locate(path), message: text };
    });
  });
  return [...base!.notices, ...added];
}

/** A measure or a sweep that does nothing is mostly a slip. */
export function idleNotices([base, ...variants]: readonly Tried[], locate: Locate): Notice[] {
  return variants.flatMap((tried) => {
    const { name, kind, path, sweep, purchases } = tried.candidate;
    const warning = (message: string): Notice => ({ code: 'no-effect', level: 'warning', ...locate(path), message });
    if (sweep) {
      const steps = variants.filter(({ candidate }) => candidate.sweep?.name === sweep.name);
      const isIdle = steps[1] === tried && steps.every(({ results }) => results === tried.results);
      return isIdle ? warning(`Every value of the sweep ${quote(sweep.name)} gives the same results.`) : [];
    }
    if (kind !== 'measure' || tried.energy !== base!.energy) return [];
    if (tried.results === base!.results) return warning(`The measure ${quote(name)} changes no result.`);
    const message = `The measure ${quote(name)} changes no priced energy. The standard use may replace what it changes, or no system serves that need.`;
    return purchases ? warning(message) : [];
  });
}

/** Costs and prices that play no part, and variants that are missing from the comparison of costs. */
export function costNotices(tried: readonly Tried[], { building, file }: Setting, terms: Terms | null, locate: Locate) {
  const warning = (path: Candidate['path'], message: string): Notice => {
    return { code: 'not-costed', level: 'warning', ...locate(path), message };
  };
  const { measures = building.description.improvements ?? [], sweeps = [], economics } = file.plan;
  if (!terms) {
    const isCosted = [...measures, ...sweeps].some(({ cost }) => cost);
    return isCosted ? [warning([STUDY, 'economics'], 'Neither file has economics, so the costs are not used.')] : [];
  }
  const uncosted = tried.flatMap(({ candidate: { name, kind, path, purchases }, carriers }) => {
    if (!carriers) return warning(path, `The variant ${quote(name)} has no energy balance, and so no cost.`);
    const message = `The measure ${quote(name)} has no cost, so no variant with it can be the optimum.`;
    return kind === 'measure' && !purchases ? warning(path, message) : [];
  });
  const used = new Set<string>(tried.flatMap(({ carriers }) => carriers ?? []));
  const unused = Object.keys(economics?.prices ?? {}).filter((carrier) => !used.has(carrier));
  const message = `No variant needs the price of: ${unused.join(', ')}.`;
  const note: Notice = { code: 'unused-input', level: 'note', ...locate([STUDY, 'economics', 'prices']), message };
  return unused.length > 0 ? [...uncosted, note] : uncosted;
}
