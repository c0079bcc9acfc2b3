import { generateWeather } from '../../climate/generated/year.js';
import { type Weather, type WeatherFigures, weatherFigures } from '../../climate/weather.js';
import { type Locate, refuse, refuseAny } from '../../input/problem.js';
import { addUp, sum } from '../../ledger/arithmetic.js';
import { derive, inputFigure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { builtInPack, type Pack } from '../../rules/pack.js';
import { HOURS_IN_YEAR, monthlyMeans } from '../../time/calendar.js';
import { climateNotices } from '../checks/climate-doubts.js';
import { inconsistencies } from '../checks/consistency.js';
import { impossibilities } from '../checks/impossibility.js';
import { plausibilityNotices } from '../checks/plausibility.js';
import { checkedBuilding } from '../parse.js';
import type { Fabric, ResolvedBuilding, Service, Zone } from '../resolved.js';
import type { Building } from '../schema/building.js';
import { Context } from './context.js';
import { groundTemperaturesOf } from './ground-temperature.js';
import { indoorEstimatesOf } from './indoor-estimate.js';
import { resolveSwitches } from './switches.js';
import { resolveSystems } from './systems.js';
import { temperatureFactorsOf } from './temperature-factors.js';
import { standardUseOf } from './use.js';
import { clustersOf, resolveUnits, resolveZones } from './zones.js';

export interface RulesOption {
  /** Overrides the building's pack: the id of a built-in one, or the result of `parseRules`. */
  rules?: string | Pack;
}

type Checked = ReturnType<typeof checkedBuilding>;

export function checkedUnder(given: Building, { rules }: RulesOption): Checked {
  const override = typeof rules === 'string' ? builtInPack(rules) : rules;
  const checked = checkedBuilding(given, override);
  // One that has just been read was checked under this pack.
  if (override && checked.building === given)
    refuseAny([...inconsistencies(checked.building, override)], checked.locate);
  return checked;
}

/** The part of resolution that can do without weather. */
export function resolveFabric({ building, pack, locate, notices }: Checked, weather?: WeatherFigures) {
  const { values } = pack;
  const wind = weather?.windSpeed;
  const meanWind = (read: Read) => addUp(read(wind!)) / HOURS_IN_YEAR;
  const context: Context = new Context(building, pack, () =>
    wind
      ? context.once('wind', () =>
          derive('weather.meanWindSpeed', 'm/s', 'mean of the hours', SOURCES.definition, meanWind),
        )
      : values.windSpeed,
  );
  const zones = resolveZones(context);
  const conditioned = zones.filter((zone) => zone.heating || zone.cooling);
  const assessedZones = conditioned.length > 0 ? conditioned : zones;
  const systems = resolveSystems({ zones, assessedZones }, context);
  const units = resolveUnits(assessedZones, context);
  refuseAny(context.faults, locate);

  const stated = context.root.child('options', building.options ?? {});
  const fabric: Fabric = {
    description: building,
    locate,
    pack,
    options: {
      nodeSplit: stated.inputOr('nodeSplit', values.nodeSplit),
      windowFactor: stated.inputOr('windowFactor', values.windowFactor),
      skyModel: stated.inputOr('skyModel', values.skyModel),
      diffuseShading: stated.inputOr('diffuseShading', values.diffuseShading),
      monthlyVariant: stated.inputOr('monthlyVariant', values.monthlyVariant),
    },
    switches: resolveSwitches(context),
    films: context.films,
    zones,
    clusters: clustersOf(zones),
    assessedZones,
    systems,
    units,
    dimensions: building.dimensions ? inputFigure(['dimensions'], building.dimensions, '-') : null,
    facts: context.facts,
    zoneScopes: context.zoneScopes,
    standardUseOf: (index) => standardUseOf(zones[index]!, context),
    notices: [...notices],
  };
  refuseAny(impossibilities(fabric), locate);
  fabric.notices.push(...plausibilityNotices(fabric, context));
  return { fabric, context };
}

/** A building in the given weather, or else in its own. */
export function resolve(given: Building, givenWeather: Weather | undefined, options: RulesOption): ResolvedBuilding {
  const checked = checkedUnder(given, options);
  const year = givenWeather ?? ownWeather(checked.building, checked.locate);
  const weather = weatherFigures(year);
  const { fabric, context } = resolveFabric(checked, weather);
  const site = resolveSite(context, weather);
  const outdoor = derive('weather.monthlyTemperature', 'C', 'mean of the hours', SOURCES.definition, (read) =>
    monthlyMeans(read(weather.temperature)),
  );

  const areaOf = (id: string, some: Zone[]) =>
    sum(
      id,
      'm2',
      some.map((zone) => zone.floorArea),
    );
  const floorArea = areaOf('floorArea', fabric.assessedZones);
  const servedArea = (service: Service) => {
    const served = fabric.zones.filter((zone) => zone[service]);
    return served.length > 0 ? areaOf(`floorArea.${service}`, served) : floorArea;
  };
  const temperatureFactors = temperatureFactorsOf({ ...fabric, site });
  const indoorEstimates = indoorEstimatesOf(fabric, outdoor, temperatureFactors);
  return {
    ...fabric,
    year,
    weather,
    site,
    outdoor,
    temperatureFactors,
    indoorEstimates,
    groundTemperatures: groundTemperaturesOf(indoorEstimates, outdoor),
    floorArea,
    servedArea: { heating: servedArea('heating'), cooling: servedArea('cooling') },
    stated: context.allStated(),
    notices: [...year.notices, ...fabric.notices, ...climateNotices(fabric.description, year, fabric.locate)],
  };
}

function resolveSite({ root, values }: Context, weather: WeatherFigures): ResolvedBuilding['site'] {
  const site = root.child('site', root.data.site ?? {});
  const altitude = site.inputOr('altitude', weather.altitude);
  const cooler = (read: Read) => 1 - (read(values.temperatureLapseRate) * read(altitude)) / 288;
  const formula = '(1 - temperatureLapseRate * altitude / 288)';
  return {
    altitude,
    groundReflectance: site.inputOr('groundReflectance', values.groundReflectance),
    airDensity: derive(
      'site.airDensity',
      'kg/m3',
      `airDensityAtSeaLevel * ${formula} ^ 4.255`,
      SOURCES.iso52016,
      (read) => {
        return read(values.airDensityAtSeaLevel) * cooler(read) ** 4.255;
      },
    ),
    pressureRatio: derive(
      'site.pressureRatio',
      '-',
      `${formula} ^ 5.255`,
      SOURCES.heatBalance,
      (read) => cooler(read) ** 5.255,
    ),
  };
}

function ownWeather({ site }: Building, locate: Locate): Weather {
  const normals = site?.climate?.place ?? site?.climate?.monthly;
  if (normals) return generateWeather(normals);
  const [cause, remedy] = site?.climate
    ? ['The library reads no files.', 'Read the weather file, and pass the result of parseWeather.']
    : ['The building has no climate.', 'Add "climate: { place: turin }" or the like under site, or give --weather.'];
  return refuse({ ...locate(['site', 'climate']), cause, remedy });
}
