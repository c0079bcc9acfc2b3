import type { Weather } from '../climate/weather.js';
import type { Notice } from '../input/problem.js';
import { changedBy, withinChanges } from '../model/changes.js';
import { checkedUnder, type RulesOption, resolve, resolveFabric } from '../model/resolve/building.js';
import type { Building } from '../model/schema/building.js';
import { checkOptions, rulesOptionSchema } from './options.js';

export type ValidateOptions = RulesOption;

/** Looks a building over without calculating. Throws for what cannot be calculated, and returns what is doubtful. */
export function validate(building: Building, weather?: Weather, options: ValidateOptions = {}): { notices: Notice[] } {
  checkOptions(rulesOptionSchema, options);
  const checked = checkedUnder(building, options);
  for (const [index, { changes }] of (checked.building.improvements ?? []).entries()) {
    withinChanges(checked.locate(['improvements', index, 'changes']), () =>
      resolveFabric(checkedUnder(changedBy(checked.building, changes), { rules: checked.pack })),
    );
  }
  const climate = checked.building.site?.climate;
  if (weather || (climate && !climate.file)) return { notices: resolve(checked.building, weather, options).notices };
  const { locate, notices } = resolveFabric(checked).fabric;
  const message = climate
    ? 'The weather file was not looked at.'
    : 'The building has no climate, so the weather must be given when it is calculated.';
  return { notices: [...notices, { code: 'no-weather', level: 'note', ...locate(['site']), message }] };
}
