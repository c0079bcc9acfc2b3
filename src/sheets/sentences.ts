import type english from '../../templates/wording/en.json';
import type { OpaqueValues } from './opaque.js';

// What the terminal and the report both say of a sheet.

export interface Speech {
  words: Pick<typeof english, 'sheets' | 'dates'>;
  fill(template: string, values: Record<string, string | number>): string;
  fixed(value: number | null | undefined, decimals?: number): string;
}

/** How it is placed, and with which films. */
export function useSentences(sheet: OpaqueValues, speech: Speech): string[] {
  const words = speech.words.sheets;
  const { use, otherUses, films, standardFilms } = sheet;
  const placed = ({ element, beyond }: OpaqueValues['otherUses'][number]) =>
    `${words.elements[element]} ${words.beyond[beyond]}`;
  const others = [...new Set(otherUses.map(placed))];
  return [
    speech.fill(use.area === null ? words.supposed : words.used, { use: placed(use), area: speech.fixed(use.area, 1) }),
    ...(others.length > 0 ? [speech.fill(words.otherUses, { uses: others.join('; ') })] : []),
    ...(use.isReversed ? [words.reversed] : []),
    speech.fill(words.films, {
      uValue: speech.fixed(sheet.uValue, 3),
      inside: speech.fixed(films.inside, 3),
      outside: speech.fixed(films.outside, 3),
    }),
    speech.fill(words.standardFilms, {
      uValue: speech.fixed(sheet.standardUValue, 3),
      inside: speech.fixed(standardFilms.inside, 2),
      outside: speech.fixed(standardFilms.outside, 2),
    }),
    ...(use.beyond === 'ground' ? [words.withoutSoil] : []),
  ];
}

/** The indoor climate, and a verdict on the face and on the layers; or why there is none. */
export function condensationVerdicts(
  { indoors, surface, interstitial }: OpaqueValues['condensation'],
  speech: Speech,
): string[] {
  const words = speech.words.sheets;
  const why = ({ reason, missing }: Extract<typeof surface, { reason: string }>) =>
    speech.fill(words.reasons[reason], { missing: missing.join(', ') });
  if ('reason' in surface) return [why(surface)];
  const months = speech.words.dates.shortMonths;
  const { factor, leastFactor, mouldFactors, dewFactors } = surface;
  const isDewy = dewFactors.some((needed) => needed !== null && needed > factor);
  const face = leastFactor === 0 ? 'unneeded' : isDewy ? 'dew' : surface.status;
  return [
    speech.fill(words.indoors, { humidity: humidityOf(indoors!, speech) }),
    speech.fill(words.surface[face], {
      factor: speech.fixed(factor, 3),
      least: speech.fixed(leastFactor, 3),
      month: months[mouldFactors.indexOf(leastFactor)] ?? '',
    }),
    'reason' in interstitial ? why(interstitial) : waterVerdict(interstitial, speech),
  ];
}

function humidityOf(indoors: NonNullable<OpaqueValues['condensation']['indoors']>, speech: Speech): string {
  const words = speech.words.sheets.humidity;
  if ('occupancy' in indoors) return words[indoors.occupancy];
  if ('humidityClass' in indoors) return speech.fill(words.class, { value: indoors.humidityClass });
  return speech.fill(words.fixed, { value: speech.fixed(100 * indoors.relativeHumidity) });
}

type Water = Extract<OpaqueValues['condensation']['interstitial'], { limit: number }>;

function waterVerdict({ condensate, limit, isOwnLimit }: Water, speech: Speech): string {
  const { greatest, remaining, accumulated, planes } = condensate;
  const words = speech.words.sheets;
  if (greatest === 0) return words.water.none;
  const places = planes.map(({ layer, depth }) =>
    speech.fill(depth === 1 ? words.between : words.within, { layer, next: layer + 1 }),
  );
  // A trace must not read as none.
  const grams = (water: number) => (water < 5e-5 ? `< ${speech.fixed(0.1, 1)}` : speech.fixed(1000 * water, 1));
  const outcome = remaining > 0 ? 'remains' : greatest > limit ? 'much' : 'dries';
  const verdict = speech.fill(words.water[outcome], {
    limit: speech.fixed(1000 * limit),
    places: [...new Set(places)].join(', '),
    greatest: grams(greatest),
    remaining: grams(remaining),
    month: speech.words.dates.shortMonths[accumulated.indexOf(greatest)]!,
  });
  return isOwnLimit && outcome !== 'remains' ? `${verdict} ${words.water.ownLimit}` : verdict;
}
