import { addUp } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { placesIn, type ResolvedBuilding, type Zone } from '../model/resolved.js';
import { normalSetpoint } from '../model/setpoints.js';
import { ZoneLog } from '../result/zone-log.js';
import { DAYS_IN_YEAR } from '../time/calendar.js';
import { valueAt } from '../time/profile.js';
import { LOADS } from './conditions.js';
import { type DesignDay, HOURS, highestBy, reshaped, withZones } from './design-day.js';
import { repeat, startHeatBalance } from './periodic.js';

/** C. A set-point that is never reached keeps the plant at its greatest power. */
const OUT_OF_REACH = 1000;
/** K, by which a recovery may miss its set-point. */
const TOLERANCE = 1e-3;
/** K. Only to rank set-backs: plant that is off counts as this far below its set-point. */
const DEPTH_WHEN_OFF = 20;
/** Hours within which steps up count as one recovery. */
const ONE_RISE = 4;

/** W/m2. It sets only how fast the search closes in. */
const PROBE = 20;

interface SetBack {
  setpoints: (number | null)[];
  target: number;
  /** The hour of the day at which the recovery starts. */
  start: number;
}

/** The deepest daily set-back of the design week. */
export function setBackOf({ heating }: Zone, designDay: number): SetBack | null {
  if (!heating) return null;
  const profile = heating.setpoint.profile.value;
  const normal = normalSetpoint(profile, 'heating');
  const found = [-3, -2, -1, 0, 1, 2, 3].flatMap((offset) => {
    const setpoints = HOURS.map((hour) => valueAt(profile, 24 * ((designDay + offset) % DAYS_IN_YEAR) + hour));
    const at = (hour: number) => setpoints[(hour + 24) % 24] ?? normal - DEPTH_WHEN_OFF;
    return HOURS.filter((hour) => at(hour) > at(hour - 1)).map((start) => {
      const target = Math.max(...HOURS.slice(0, ONE_RISE).map((offset) => at(start + offset)));
      let depth = 0;
      for (let hour = start - 1; at(hour) === at(start - 1); hour--) depth += target - at(hour);
      return { setpoints, target, start, depth };
    });
  });
  return found.length > 0 ? highestBy(found, ({ depth }) => depth) : null;
}

/** For each zone, the constant power that ends its set-back in the given hours, day after day; 0 where it has none. */
export function recoveryPowers(
  id: string,
  given: ResolvedBuilding,
  design: DesignDay,
  { hours, stepsPerHour, steady }: { hours: Figure; stepsPerHour: Figure; steady: Figure[] },
): Figure<number[]> {
  const setBacks = given.zones.map((zone) => setBackOf(zone, design.day));
  const since = ({ start }: SetBack, hour: number) => (hour - start + 24) % 24;
  const building = withZones(design.building, (zone) => {
    const setBack = setBacks[zone.index];
    if (!setBack) return zone;
    const scheduled = given.zones[zone.index]!.heating!.setpoint;
    const setpoint = reshaped(`${id}.${zone.id}.setpoint`, scheduled, 'full power while recovering', () =>
      setBack.setpoints.map((value, hour) => (since(setBack, hour) < hours.value ? OUT_OF_REACH : value)),
    );
    return { ...zone, heating: { ...zone.heating!, setpoint } };
  });
  return derive(id, 'W', 'the constant power that reaches the set-point in the recovery time', LOADS, (read) => {
    const powers = setBacks.map((setBack, index) => (setBack ? Math.max(1, read(steady[index]!)) : 0));
    if (!setBacks.some(Boolean)) return powers;
    const simulationOf = startHeatBalance(stepsPerHour)(building, read);
    for (const cluster of building.clusters.filter((zones) => zones.some(({ index }) => setBacks[index]))) {
      const simulation = simulationOf(cluster);
      const logs = cluster.map(() => new ZoneLog());
      const plants = cluster.flatMap(({ index }, place) => {
        const setBack = setBacks[index];
        return setBack ? { index, setBack, room: simulation.rooms[place]! } : [];
      });
      /** Gives the K by which each zone falls short at the end of its recovery. */
      const runDay = (powerOf: (index: number) => number) => {
        const missing = plants.map(() => 0);
        for (const hour of HOURS) {
          for (const { index, setBack, room } of plants) {
            const recovers = since(setBack, hour) < read(hours);
            room.settings.operation.heating.maximumPower = recovers ? powerOf(index) : Infinity;
          }
          simulation.advance(24 * design.day + hour, logs);
          for (const [place, { setBack, room }] of plants.entries()) {
            if (since(setBack, hour) !== hours.value - 1) continue;
            const { airTemperature, operativeTemperature } = room.equations;
            missing[place] =
              setBack.target - (room.settings.operation.airWeight === 1 ? airTemperature : operativeTemperature);
          }
        }
        return missing;
      };
      const current = (index: number) => powers[index]!;
      const probe = (index: number) => PROBE * read(building.zones[index]!.floorArea);
      repeat(design, logs, () => runDay(current).length > 0);
      // A day with more power shows how far a watt moves each zone.
      const [usual, raised] = [runDay(current), runDay((index) => current(index) + probe(index))];
      const wattsPerKelvin = plants.map(({ index }, place) => probe(index) / (usual[place]! - raised[place]!));
      repeat(design, logs, () => {
        const errors = runDay(current).map((missing, place) => {
          const { index } = plants[place]!;
          // Half steps, since the fabric remembers the day before.
          powers[index] = Math.max(0, powers[index]! + (wattsPerKelvin[place]! * missing) / 2);
          return powers[index] === 0 ? 0 : Math.abs(missing);
        });
        return addUp(errors) <= TOLERANCE * errors.length;
      });
    }
    return powers;
  });
}

/** Hours that a zone's greatest power needs to end its set-back, day after day. Null where it never does. */
export function recoveryTime(given: ResolvedBuilding, design: DesignDay, zone: Zone, stepsPerHour: Figure) {
  const setBack = setBackOf(zone, design.day);
  if (!setBack || !zone.heating?.maximumPower) return null;
  const id = `loads.heating.${zone.id}.recoveryTime`;
  const building = withZones(design.building, (each) => {
    const original = given.zones[each.index]!;
    const own = setBackOf(original, design.day);
    if (!own) return each;
    const { setpoint: scheduled, maximumPower } = original.heating!;
    const setpoint = reshaped(
      `${id}.${each.id}.setpoint`,
      scheduled,
      'the day of deepest set-back',
      () => own.setpoints,
    );
    return { ...each, heating: { ...each.heating!, setpoint, maximumPower } };
  });
  const time = derive(id, 'h', 'from the end of the set-back until the set-point is met', LOADS, (read) => {
    const cluster = building.clusters.find((zones) => zones.some(({ index }) => index === zone.index))!;
    const simulation = startHeatBalance(stepsPerHour)(building, read)(cluster);
    const { equations } = simulation.rooms[placesIn(cluster).get(zone.index)!]!;
    const logs = cluster.map(() => new ZoneLog());
    const hours = HOURS.map((hour) => 24 * design.day + ((setBack.start + hour) % 24));
    repeat(design, logs, () => {
      for (const hour of hours) simulation.advance(hour, logs);
      return true;
    });
    const steps = stepsPerHour.value;
    const { setpoints, start, target } = setBack;
    for (let count = 0; ; count++) {
      const hour = hours[Math.floor(count / steps)]!;
      const setpoint = setpoints[hour % 24] ?? -Infinity;
      if (setpoint < setpoints[start]!) break;
      simulation.takeStep(hour, hour * steps + (count % steps));
      if (equations.shortfall === 0 && setpoint >= target) return (count + 1) / steps;
    }
    return Infinity;
  });
  return Number.isFinite(time.value) ? time : null;
}
