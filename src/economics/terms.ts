import type { Path } from '../input/path.js';
import { type Locate, type Location, quote, refuse, refuseAny } from '../input/problem.js';
import { type Figure, inputFigure } from '../ledger/figure.js';
import { type Economics, PRICED, type Priced, type StatedCost } from '../model/schema/economics.js';

export interface Price {
  price: Figure;
  escalation: Figure | null;
  standingCharge: Figure | null;
}

/** The economics of a building, as figures. */
export interface Terms {
  currency: string;
  years: Figure;
  discountRate: Figure;
  use: Economics['use'];
  prices: Map<Priced, Price>;
  /** Where a price would be added. */
  place: Location;
}

/** Something that is bought. Without a lifetime it lasts just the period. */
export interface Purchase {
  investment: Figure;
  lifetime: Figure | null;
  replacement: Figure | null;
  maintenance: Figure | null;
}

/** What one file says, and where. */
export interface StatedEconomics {
  stated: Partial<Economics> | undefined;
  path: Path;
}

const optional = (path: Path, value: number | undefined, unit: string) =>
  value === undefined ? null : inputFigure(path, value, unit);

/** A later file overrides an earlier one, key by key and carrier by carrier. Null where none has economics. */
export function termsOf(files: readonly StatedEconomics[], locate: Locate): Terms | null {
  const layers = files.flatMap(({ stated, path }) => (stated ? [{ stated, path }] : [])).toReversed();
  const [top] = layers;
  if (!top) return null;
  const having = (key: keyof Economics) => layers.find(({ stated }) => stated[key] !== undefined);
  const missing = (['currency', 'years', 'discountRate', 'prices'] as const).filter((key) => !having(key));
  refuseAny(
    missing.map((key) => ({ path: [...top.path, key], cause: 'This is missing.', remedy: 'Add it.' })),
    locate,
  );
  const currency = having('currency')!.stated.currency!;
  const other = layers.find(({ stated }) => (stated.currency ?? currency) !== currency)?.stated.currency;
  if (other) {
    const cause = `The building's prices and costs are in ${quote(other)}.`;
    refuse({ ...locate([...top.path, 'currency']), cause, remedy: 'Use one currency in both files.' });
  }
  const figure = (key: 'years' | 'discountRate', unit: string) => {
    const { stated, path } = having(key)!;
    return inputFigure([...path, key], stated[key]!, unit);
  };
  const prices = PRICED.flatMap((key): [Priced, Price][] => {
    const layer = layers.find(({ stated }) => stated.prices?.[key]);
    if (!layer) return [];
    const [{ price, escalation, standingCharge }, path] = [layer.stated.prices![key]!, [...layer.path, 'prices', key]];
    const figures = {
      price: inputFigure([...path, 'price'], price, `${currency}/kWh`),
      escalation: optional([...path, 'escalation'], escalation, '1/a'),
      standingCharge: optional([...path, 'standingCharge'], standingCharge, `${currency}/a`),
    };
    return [[key, figures]];
  });
  return {
    currency,
    years: figure('years', 'a'),
    discountRate: figure('discountRate', '1/a'),
    use: having('use')?.stated.use,
    prices: new Map(prices),
    place: locate([...top.path, 'prices']),
  };
}

export function purchaseOf(cost: StatedCost, path: Path, { currency }: Terms): Purchase {
  return {
    investment: inputFigure([...path, 'investment'], cost.investment, currency),
    lifetime: optional([...path, 'lifetime'], cost.lifetime, 'a'),
    replacement: optional([...path, 'replacement'], cost.replacement, currency),
    maintenance: optional([...path, 'maintenance'], cost.maintenance, `${currency}/a`),
  };
}
