import type { GroundContact, Surface, Zone } from '../../model/resolved.js';
import { listed, marked, statedOr, worded } from './marked.js';
import type { Subject } from './subject.js';

/** What a U-value through the ground rests on. The perimeter, like the area, is that of all the zone's copies. */
export function groundDetails(
  surface: Surface,
  { given, exposure }: GroundContact,
  { multiplier }: Zone,
  { language, building }: Subject,
): string {
  const words = language.words.building;
  const { groundWallThickness, basementAirChanges, shielding } = building.pack.values;
  const temperatures = building.groundTemperatures.get(surface)?.value;
  const perimeter = (length: number) =>
    multiplier ? `${language.significant(length * multiplier.value)}†` : language.exact(length);
  return listed(
    words.groundKinds[given.kind],
    given.exposedPerimeter !== undefined &&
      language.fill(words.exposedPerimeter, { value: perimeter(given.exposedPerimeter) }),
    worded(words.groundInputs, given, language),
    exposure &&
      language.fill(words.wallThickness, { value: statedOr(given.wallThickness, groundWallThickness, language) }),
    given.kind === 'suspended' &&
      (given.shielding ? words.shieldings[given.shielding] : marked(words.shieldings[shielding.value], shielding)),
    given.kind === 'unheatedBasement' &&
      language.fill(words.basementAirChanges, { value: statedOr(given.airChanges, basementAirChanges, language) }),
    ...(given.edgeInsulation ?? []).map(({ direction, extent, thickness, resistance }) =>
      language.fill(words.edgeInsulation[direction], {
        extent: language.exact(extent),
        thickness: language.exact(thickness),
        resistance: language.exact(resistance),
      }),
    ),
    exposure &&
      (exposure.value > 0
        ? language.fill(words.dimension, { value: language.fixed(2 / exposure.value, 2) })
        : words.noPerimeter),
    temperatures &&
      language.fill(words.groundTemperature, {
        lowest: language.fixed(Math.min(...temperatures), 1),
        highest: language.fixed(Math.max(...temperatures), 1),
      }),
  );
}
