import type { Path } from '../../input/path.js';
import { type Notice, quote } from '../../input/problem.js';
import { sealedPanesOf } from '../../model/glazing.js';
import type { ResolvedBuilding } from '../../model/resolved.js';

/** Says what the heat balance had to make up, because the building or the weather gives less than it can use. */
export function assumptionNotices({ zones, weather, pack, switches, locate }: ResolvedBuilding): Notice[] {
  const notices: Notice[] = [];
  const note = (code: string, message: string, path?: Path) =>
    notices.push({ code, level: 'note', ...(path && locate(path)), message });
  const listed = (names: string[]) => [...new Set(names)].map(quote).join(', ');

  const constructions = zones.flatMap((zone) =>
    zone.surfaces.flatMap((each) => (each.type === 'element' ? each.construction : [])),
  );
  const byTotals = constructions.filter((construction) => !construction.layers).map(({ name }) => name);
  if (byTotals.length > 0 && switches.conduction.value === 'mesh') {
    const message = `The heat balance makes equivalent layers from the totals and mass class of ${listed(byTotals)}.`;
    note('equivalent-layers', message, ['constructions', byTotals[0]!]);
  }
  const glazings = zones.flatMap((zone) =>
    zone.surfaces.flatMap((each) =>
      each.type === 'window' && !(sealedPanesOf(each.glazing) && each.boundary.type === 'outside')
        ? each.glazing.name
        : [],
    ),
  );
  if (glazings.length > 0 && switches.windowOptics.value === 'panes') {
    const message =
      `The heat balance makes equivalent panes from the U-value and g-value of ${listed(glazings)}, ` +
      'with the angular behaviour of clear glass.';
    note('equivalent-panes', message, ['glazings', glazings[0]!]);
  }

  const { skyTemperatureDifference, windSpeed } = pack.values;
  const convection = switches.outsideConvection.value;
  const standIns = [
    !weather.infrared &&
      switches.skyTemperature.value === 'infrared' &&
      `a sky ${skyTemperatureDifference.value} K colder than the air`,
    !weather.windSpeed && convection !== 'constant' && `a wind of ${windSpeed.value} m/s`,
    !weather.windDirection &&
      ['doe2', 'tarp', 'mowitt'].includes(convection) &&
      'the mean of windward and leeward convection',
  ].filter(Boolean);
  if (standIns.length > 0) {
    note('weather-assumed', `For want of data in the weather, the heat balance takes ${standIns.join(', and ')}.`);
  }
  return notices;
}

export function openEnclosureNotice({ locate }: ResolvedBuilding, zoneIndex: number): Notice {
  const message =
    'One side of the zone is larger than all the others together, so the elements cannot enclose a room and the ' +
    'heat balance approximates their long-wave exchange. Add the missing ones as adiabatic elements.';
  return { code: 'open-enclosure', level: 'warning', ...locate(['zones', zoneIndex, 'elements']), message };
}
