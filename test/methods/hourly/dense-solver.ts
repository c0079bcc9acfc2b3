// The hourly method as the standard writes it: one full matrix an hour, for all zones together, with no iteration.
// It shares no code and no constant with the engine, and is the check on the fast solver.
import { totalOf } from '../../support/irradiance.js';

/** Solves for several right-hand sides, which stand as further columns of the rows. */
function gauss(rows, count) {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    for (let row = column + 1; row < size; row++) {
      const factor = rows[row][column] / rows[column][column];
      if (factor === 0) continue;
      for (let at = column; at < size + count; at++) rows[row][at] -= factor * rows[column][at];
    }
  }
  return Array.from({ length: count }, (_, side) => {
    const solution = new Float64Array(size);
    for (let row = size - 1; row >= 0; row--) {
      let rest = rows[row][size + side];
      for (let at = row + 1; at < size; at++) rest -= rows[row][at] * solution[at];
      solution[row] = rest / rows[row][row];
    }
    return solution;
  });
}

const STATES = ['floating', 'heating', 'cooling', 'fullHeating', 'fullCooling'];

/**
 * Tries every combination of what the zones' plants may be doing, until one is consistent. `floating` holds the
 * controlled temperatures without plant, and `rise(zone, service, other)` is that of `other` for one watt in `zone`.
 */
function findLoads(zones, hours, floating, rise, firstGuess) {
  const combinations = STATES.length ** zones.length;
  for (let tried = 0; tried < combinations; tried++) {
    const code = (firstGuess + tried) % combinations;
    const states = zones.map((_, zone) => STATES[Math.floor(code / STATES.length ** zone) % STATES.length]);
    const services = states.map((state) => (/cooling/i.test(state) ? 'cooling' : 'heating'));
    const signs = services.map((service) => (service === 'heating' ? 1 : -1));
    const setpoints = hours.map((hour, zone) => hour[`${services[zone]}Setpoint`]);
    const limits = zones.map((zone, index) => zone[services[index]].maximumPower);
    const isHeld = states.map((state) => state === 'heating' || state === 'cooling');
    const rows = states.map((state, zone) => {
      if (isHeld[zone])
        return [...zones.map((_, from) => rise(from, services[from], zone)), setpoints[zone] - floating[zone]];
      return [...zones.map((_, from) => Number(from === zone)), state === 'floating' ? 0 : signs[zone] * limits[zone]];
    });
    const [loads] = gauss(rows, 1);
    const isConsistent = states.every((state, zone) => {
      const controlled =
        floating[zone] + totalOf(zones.map((_, from) => loads[from] * rise(from, services[from], zone)));
      if (!Number.isFinite(controlled)) return false;
      if (isHeld[zone]) return signs[zone] * loads[zone] >= 0 && Math.abs(loads[zone]) <= limits[zone];
      if (state !== 'floating') return signs[zone] * (setpoints[zone] - controlled) >= 0;
      return controlled >= hours[zone].heatingSetpoint - 1e-12 && controlled <= hours[zone].coolingSetpoint + 1e-12;
    });
    if (isConsistent) return { loads, services, code };
  }
  throw new Error('No combination of loads is consistent.');
}

/** Takes the settings of `ZoneNetwork` and of `Network`, and returns a function that advances all zones one hour. */
export function denseNetwork(zones, partitions = []) {
  const [{ insideRadiation, initialTemperature }] = zones;
  let size = 0;
  const place = (chain) => {
    size += chain.capacities.length;
    return { ...chain, first: size - chain.capacities.length, last: size - 1 };
  };
  const elements = zones.map((zone) => zone.elements.map(place));
  const walls = partitions.map(place);
  const air = zones.map(() => size++);
  const faces = zones.map((_, zone) => [
    ...elements[zone].map(({ last, area, insideConvection }) => ({ node: last, area, convection: insideConvection })),
    ...walls.flatMap(({ first, last, area, inner, outer }) => [
      ...(inner.place === zone ? [{ node: last, area, convection: inner.convection }] : []),
      ...(outer.place === zone ? [{ node: first, area, convection: outer.convection }] : []),
    ]),
  ]);
  const areas = faces.map((some) => totalOf(some.map((face) => face.area)));
  const radiantOf = (nodes, zone) => totalOf(faces[zone].map((face) => face.area * nodes[face.node])) / areas[zone];
  const controlledOf = (nodes, zone) =>
    zones[zone].airWeight * nodes[air[zone]] + (1 - zones[zone].airWeight) * radiantOf(nodes, zone);
  let previous = new Float64Array(size).fill(initialTemperature);
  for (const { first, initialTemperatures = [] } of elements.flat()) previous.set(initialTemperatures, first);
  let lastCode = 0;

  return (hours) => {
    // After the right-hand side come, for each zone, one watt to its air and one to its surfaces.
    const rows = Array.from({ length: size }, () => new Float64Array(size + 1 + 2 * zones.length));
    const link = (from, to, conductance) => {
      rows[from][from] += conductance;
      rows[from][to] -= conductance;
    };
    const store = (node, capacity) => {
      rows[node][node] += capacity / 3600;
      rows[node][size] += (capacity / 3600) * previous[node];
    };
    const conduct = ({ first, capacities, conductances }, addedResistance = 0) => {
      for (const [position, capacity] of capacities.entries()) store(first + position, capacity);
      for (const [position, open] of conductances.entries()) {
        const conductance = 1 / (1 / open + addedResistance);
        link(first + position, first + position + 1, conductance);
        link(first + position + 1, first + position, conductance);
      }
    };
    for (const wall of walls) conduct(wall);
    for (const [zone, hour] of hours.entries()) {
      store(air[zone], zones[zone].contentsHeatCapacity);
      rows[air[zone]][air[zone]] += hour.airConductance;
      rows[air[zone]][size] += hour.airSource;
      rows[air[zone]][size + 1 + 2 * zone] = 1;
      for (const { from, conductance } of hour.inflows ?? []) link(air[zone], air[from], conductance);
      for (const [index, element] of elements[zone].entries()) {
        conduct(element, hour.shutters?.[index]);
        rows[element.first][element.first] += element.outsideCoefficient;
        rows[element.first][size] += hour.outerSources[index];
      }
      for (const { node, area, convection } of faces[zone]) {
        link(air[zone], node, area * convection);
        link(node, air[zone], convection);
        for (const other of faces[zone]) link(node, other.node, (insideRadiation * other.area) / areas[zone]);
        rows[node][size] += hour.radiantGains / areas[zone];
        rows[node][size + 2 + 2 * zone] = 1 / areas[zone];
      }
    }
    const [free, ...units] = gauss(rows, 1 + 2 * zones.length);
    const shares = (zone, service) => [
      zones[zone][service].convectiveFraction,
      1 - zones[zone][service].convectiveFraction,
    ];
    const rises = units.map((nodes) => zones.map((_, zone) => controlledOf(nodes, zone)));
    const rise = (zone, service, other) =>
      totalOf(shares(zone, service).map((share, part) => share * rises[2 * zone + part][other]));
    const floating = zones.map((_, zone) => controlledOf(free, zone));
    const { loads, services, code } = findLoads(zones, hours, floating, rise, lastCode);
    lastCode = code;
    const powers = zones.flatMap((_, zone) => shares(zone, services[zone]).map((share) => share * loads[zone]));
    previous = free.map((value, node) =>
      powers.reduce((total, power, unit) => total + power * units[unit][node], value),
    );
    return zones.map((_, zone) => ({
      load: loads[zone],
      air: previous[air[zone]],
      radiant: radiantOf(previous, zone),
    }));
  };
}
