import { formatPath } from '../input/path.js';
import type { Notice } from '../input/problem.js';
import { addUp } from '../ledger/arithmetic.js';
import { figuresBehind, type Traced } from '../ledger/traced.js';
import { type ResolvedBuilding, SERVICES } from '../model/resolved.js';
import { missesItsSeason } from '../model/setpoints.js';
import { tracksMoisture } from '../operation/moisture.js';
import type { ResultBody } from '../result/result.js';
import type { Method } from '../rules/keywords.js';

export const METHOD_NAMES: Record<Method, string> = {
  monthly: 'monthly method',
  hourly: 'hourly method',
  'heat-balance': 'heat balance',
};

/** What a result shows about its own input and soundness. */
export function resultNotices(building: ResolvedBuilding, figures: Traced<ResultBody>): Notice[] {
  return [
    ...unmetHours(building, figures),
    ...missedSeasons(building),
    ...overheated(building, figures),
    ...unaired(building, figures),
    ...unsettled(figures),
    ...missingConcepts(building, figures),
    ...unusedInput(building, figures),
  ];
}

function unmetHours({ locate }: ResolvedBuilding, { method, zones }: Traced<ResultBody>): Notice[] {
  return zones.flatMap((zone, index) =>
    SERVICES.flatMap((service): Notice[] => {
      const hours = zone[service].unmetHours?.value;
      if (!hours) return [];
      const message =
        `In the ${METHOD_NAMES[method]} the ${service} is too small to hold its set-point in ${hours} of the hours. ` +
        'The need counts only what it delivers.';
      return [{ code: 'unmet-hours', level: 'warning', ...locate(['zones', index, service, 'maximumPower']), message }];
    }),
  );
}

function missedSeasons(building: ResolvedBuilding): Notice[] {
  return SERVICES.flatMap((service): Notice[] => {
    const zone = building.zones.find((each) => missesItsSeason(each, service, building));
    if (!zone) return [];
    const path = zone[service]!.season ? ['calendar', `${service}Season`] : ['zones', zone.index, service, 'setpoint'];
    const message =
      `The ${service} is off on most days of the three ${service === 'heating' ? 'coldest' : 'warmest'} months, ` +
      'so the need leaves them out. Are the dates the right way round for this climate?';
    return [{ code: 'season-missed', level: 'warning', ...building.locate(path), message }];
  });
}

/** C. No room stays this warm on average, in any climate. */
const HIGHEST_MEAN_TEMPERATURE = 45;

function overheated({ locate }: ResolvedBuilding, { method, zones }: Traced<ResultBody>): Notice[] {
  return zones.flatMap(({ operativeTemperature: { mean } }, index): Notice[] => {
    if (mean.value <= HIGHEST_MEAN_TEMPERATURE) return [];
    const message = `In the ${METHOD_NAMES[method]} the zone averages ${mean.value.toFixed(0)} C. Check its gains and ventilation.`;
    return [{ code: 'overheated', level: 'warning', ...locate(['zones', index]), message }];
  });
}

/** ppm. Twice the usual limit for workplaces. */
const HIGHEST_CARBON_DIOXIDE = 10_000;

function unaired({ locate }: ResolvedBuilding, { zones }: Traced<ResultBody>): Notice[] {
  return zones.flatMap(({ carbonDioxide }, index): Notice[] => {
    if ((carbonDioxide?.max?.value ?? 0) <= HIGHEST_CARBON_DIOXIDE) return [];
    const message =
      'The carbon dioxide passes 1 % of the air. Check the people, and that air flows while they are there.';
    return [{ code: 'unaired', level: 'warning', ...locate(['zones', index]), message }];
  });
}

/** A year that starts from a settled state also ends in it. */
function unsettled({ method, balance }: Traced<ResultBody>): Notice[] {
  const released = balance.flows.storage.annual.value;
  const entered = addUp(Object.values(balance.flows).map((flow) => Math.max(0, flow.annual.value)));
  if (Math.abs(released) <= Math.max(1, 0.01 * entered)) return [];
  const message =
    `In the ${METHOD_NAMES[method]} the heat stored in the building changes by ${Math.abs(released).toFixed(0)} kWh ` +
    'over the year: it is too heavy, or loses too little, to settle in the warm-up. A pack can set more warmUpDays.';
  return [{ code: 'unsettled', level: 'warning', message }];
}

function missingConcepts({ zones, weather }: ResolvedBuilding, { method }: Traced<ResultBody>): Notice[] {
  if (method === 'monthly' && zones.some((zone) => tracksMoisture(zone) || zone.occupancy || zone.people)) {
    const message = 'The monthly method has no hours, so it gives no humidity, latent needs or comfort.';
    const alsoAir =
      'The monthly method has no hours, so it gives no humidity, latent needs, comfort or carbon dioxide.';
    return [
      { code: 'no-hourly-results', level: 'note', message: zones.some((zone) => zone.people) ? alsoAir : message },
    ];
  }
  if (weather.vapourPressure || !zones.some(tracksMoisture)) return [];
  const message = 'The weather has no humidity, so there is no indoor humidity and no latent need.';
  return [{ code: 'no-outdoor-humidity', level: 'warning', message }];
}

const FOR_THE_RULES =
  /\.(grossVolume|hotWater|bedrooms|junction|retained|insulatedInside|partyWall|airPermeability|radiators\[\d+\]\.\w+)$/;

/** A stated value that is not in a result's ledger had no part in it, unless it is there for the checks alone. */
function unusedInput({ stated, weather, description }: ResolvedBuilding, figures: Traced<ResultBody>): Notice[] {
  const used = figuresBehind(figures);
  const paths = stated.flatMap((figure) =>
    used.has(figure) || figure.origin.kind !== 'input' || FOR_THE_RULES.test(figure.id) ? [] : [figure.origin.path],
  );
  const normals = description.site?.climate?.monthly;
  for (const [key, figure] of [
    ['vapourPressure', weather.vapourPressure],
    ['vertical', weather.tabulatedIrradiation],
  ] as const) {
    if (normals?.[key] && !(figure && used.has(figure))) paths.push(['site', 'climate', 'monthly', key]);
  }
  if (paths.length === 0) return [];

  const byKey = new Map<unknown, typeof paths>();
  for (const path of paths) {
    if (!byKey.has(path.at(-1))) byKey.set(path.at(-1), []);
    byKey.get(path.at(-1))!.push(path);
  }
  const items = [...byKey].map(([key, [first, ...others]]) => {
    const item = `the ${key}${first!.length > 1 ? ` of ${formatPath(first!.slice(0, -1))}` : ''}`;
    return others.length > 0 ? `${item} and ${others.length} more` : item;
  });
  const message = `The ${METHOD_NAMES[figures.method]} makes no use of ${items.join('; ')}.`;
  return [{ code: 'unused-input', level: 'note', message }];
}
