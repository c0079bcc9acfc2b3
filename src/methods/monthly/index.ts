import type { Notice } from '../../input/problem.js';
import { facing, type ResolvedBuilding, type Service } from '../../model/resolved.js';
import { byCluster, type Solver } from '../../result/zone-outcome.js';
import { breakdown } from './breakdown.js';
import { Irradiation, isTabulated } from './irradiation.js';
import { isoVariant } from './iso-variant.js';
import { monthlyNeed } from './needs.js';
import { neighbourTerms } from './neighbours.js';
import { uniVariant } from './uni-variant.js';
import { clusterTerms } from './zone-terms.js';

/** The quasi-steady monthly method, of EN ISO 52016-1 or of UNI/TS 11300-1. */
export const solveMonthly: Solver = (building) => {
  const notices = [...scheduleNotices(building), ...tableNotices(building)];
  const irradiation = new Irradiation(building);
  const variant =
    building.options.monthlyVariant.value === 'uniTs11300'
      ? uniVariant(building, irradiation, notices)
      : isoVariant(building, irradiation);
  const setting = { building, irradiation, variant };

  const zones = byCluster(building, (cluster) => {
    const terms = clusterTerms(cluster, setting);
    const needsOf = (service: Service) => {
      const neighbours = cluster.length > 1 ? neighbourTerms(terms, service) : [];
      return terms.map((zone, place) => monthlyNeed(zone, service, neighbours[place], setting));
    };
    const cooling = needsOf('cooling');
    const needs = needsOf('heating').map((heating, place) => ({ heating, cooling: cooling[place]! }));
    return breakdown(terms, needs, setting);
  });
  return { zones, notices };
};

function scheduleNotices({ zones, locate }: ResolvedBuilding): Notice[] {
  const zone = zones.find(({ cooling }) => cooling && new Set(cooling.setpoint.profile.value).size > 1);
  if (!zone) return [];
  const message =
    "The monthly method cools to each month's lowest set-point at all hours. It allows for a break of whole days, " +
    'such as a weekend, but not for shorter ones.';
  return [
    {
      code: 'cooling-schedule-simplified',
      level: 'note',
      ...locate(['zones', zone.index, 'cooling', 'setpoint']),
      message,
    },
  ];
}

function tableNotices({ zones, weather }: ResolvedBuilding): Notice[] {
  if (
    !weather.tabulatedIrradiation ||
    zones.every((zone) => facing(zone, 'outside').every(({ tilt }) => isTabulated(tilt.value)))
  )
    return [];
  const message =
    'The table of irradiation has walls and the horizontal. Other tilts take theirs from the generated hours.';
  return [{ code: 'irradiation-not-tabulated', level: 'note', message }];
}
