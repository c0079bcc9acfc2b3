import type { Run } from '../calculation/calculate.js';
import { type Traded, tradedIn } from '../economics/bill.js';
import type { Terms } from '../economics/terms.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Method } from '../rules/keywords.js';
import { Missing, orMissing } from '../rules/language/missing.js';
import { RATED } from '../rules/language/names.js';
import type { Certifier } from './certifier.js';
import { Part } from './part.js';
import { Variant } from './variant.js';

/** The energy that is priced. */
export interface PricedUse {
  use: 'standard' | 'stated';
  method: Method;
}

/** `method` is that of the stated use. A pack without standard conditions rates the stated one. */
export function pricedUseOf(
  { pack }: ResolvedBuilding,
  { use }: Partial<Pick<Terms, 'use'>>,
  method: Method = 'hourly',
): PricedUse {
  if (use === 'stated') return { use, method };
  return {
    use: pack.certification.buildings[RATED] ? 'standard' : 'stated',
    method: pack.values.assessmentMethod.value,
  };
}

/** What a building buys and sells in a year, or what it lacks for that. `stated` is a run that is already at hand. */
export function tradedBy(
  certifier: Certifier,
  { use }: Terms,
  stated: { method: Method; run?: Run } = { method: 'hourly' },
): Traded[] | Missing {
  const prefix = 'stated.';
  const balance =
    use === 'stated'
      ? orMissing(new Part(new Variant(prefix, certifier.real, stated.method, stated.run), null, prefix).balance)
      : (certifier.obstacle ?? orMissing(certifier.partOf(null).part.balance));
  return balance instanceof Missing ? balance : tradedIn(balance);
}
