// A year by the dense solver, straight from a building file. It takes the light on each plane, and the ground's U-value
// and temperature, from the engine: those have tests of their own.
import { PlaneSet } from '../../../src/climate/plane.js';
import { resolve } from '../../../src/model/resolve/building.js';
import { monthOfHour } from '../../../src/time/calendar.js';
import { skyOf, totalOf } from '../../support/irradiance.js';
import { denseNetwork } from './dense-solver.js';

const SHARES = {
  I: [0, 0, 0, 0, 1],
  E: [1, 0, 0, 0, 0],
  IE: [0.5, 0, 0, 0, 0.5],
  D: [0.125, 0.25, 0.25, 0.25, 0.125],
  M: [0, 0, 1, 0, 0],
};
const GROUND_SHARES = { I: [0, 0, 1], E: [1, 0, 0], IE: [0.5, 0, 0.5], D: [0.25, 0.5, 0.25], M: [0, 1, 0] };
const AIR = (1.204 * 1006) / 3600;

const convectionAt = (tilt) => (tilt < 60 ? 5 : tilt > 120 ? 0.7 : 2.5);
const isHeated = (zone) => Boolean(zone.heating || zone.cooling);

const opaqueChain = ({ resistance, arealHeatCapacity, massClass }) => ({
  capacities: SHARES[massClass].map((share) => share * arealHeatCapacity),
  conductances: [6, 3, 3, 6].map((factor) => factor / resistance),
});

/** On sand, whose half metre has 0.25 m2 K/W and 1 MJ/(m2 K). */
function onGround({ resistance, arealHeatCapacity, massClass }, uValue, convection, december) {
  const flux = (20 - december) / (1 / uValue - 1 / (convection + 5.13));
  const depths = [resistance + 0.25, resistance + 0.125, 0.75 * resistance, 0.25 * resistance, 0];
  return {
    initialTemperatures: depths.map((depth) => 20 - flux * depth),
    capacities: [0, 1e6, ...GROUND_SHARES[massClass].map((share) => share * arealHeatCapacity)],
    conductances: [8, 1 / (resistance / 4 + 0.125), 2 / resistance, 4 / resistance],
    outsideCoefficient: 1 / (1 / uValue - 1 / (convection + 5.13) - resistance - 0.25),
  };
}

/** An element, and then its windows and doors, as chains. */
function partsOf({ construction, area, tilt, windows = [], doors = [] }, { constructions, glazings }) {
  const pane = (uValue) => ({
    capacities: [0, 0],
    conductances: [1 / (1 / uValue - 1 / (convectionAt(tilt) + 5.13) - 1 / 24.14)],
  });
  const openings = [
    ...windows.map((window) => {
      const { uValue, gValue, frameFraction } = glazings[window.glazing];
      return { ...window, ...pane(uValue), absorptance: 0, aperture: 0.9 * gValue * window.area * (1 - frameFraction) };
    }),
    ...doors.map((door) => ({
      ...pane(door.uValue),
      area: door.area,
      absorptance: door.solarAbsorptance,
      aperture: 0,
    })),
  ];
  const opaque = constructions[construction];
  const net = area - totalOf(openings.map((opening) => opening.area));
  return [{ ...opaqueChain(opaque), area: net, absorptance: opaque.solarAbsorptance, aperture: 0 }, ...openings];
}

/** The hours of the year for each zone of a building at sea level whose constructions are given by totals. */
export function denseYear(description, weather) {
  const { zones, constructions } = description;
  const resolved = resolve(description, weather, {});
  const [sky, planes] = [skyOf(weather), new PlaneSet(() => false)];
  const placeOf = (name) => zones.findIndex((zone) => zone.name === name);
  const partitions = [];

  const elements = zones.map((zone, place) => {
    for (const { construction, area } of zone.internalMass ?? []) {
      const end = { place, convection: 2.5 };
      partitions.push({ ...opaqueChain(constructions[construction]), area, inner: end, outer: end });
    }
    let count = 0;
    return zone.elements.flatMap((element) => {
      const { boundary, tilt } = element;
      const insideConvection = convectionAt(tilt);
      return partsOf(element, description).flatMap((part) => {
        const surface = resolved.zones[place].surfaces[count++];
        const common = { ...part, insideConvection, outsideCoefficient: 0 };
        if (boundary === 'adiabatic') return common;
        if (boundary.unheated) return { ...common, outsideCoefficient: insideConvection + 5.13, ...boundary.unheated };
        if (boundary.ground) {
          const ground = resolved.groundTemperatures.get(surface).value;
          const chain = onGround(
            constructions[element.construction],
            surface.uValue.value,
            insideConvection,
            ground[11],
          );
          return { ...common, ...chain, ground };
        }
        if (boundary === 'outside') {
          const skyLoss = (4.14 * 11 * (1 + Math.cos((tilt * Math.PI) / 180))) / 2;
          return {
            ...common,
            outsideCoefficient: 24.14,
            skyLoss,
            plane: planes.planeOf(surface, (figure) => figure.value),
          };
        }
        const other = placeOf(boundary.zone);
        const [heated, otherHeated] = [isHeated(zone), isHeated(zones[other])];
        const inner = { place, convection: convectionAt(otherHeated && !heated ? 180 - tilt : tilt) };
        const outer = { place: other, convection: convectionAt(heated && !otherHeated ? tilt : 180 - tilt) };
        partitions.push({ ...part, inner, outer });
        return [];
      });
    });
  });
  const plant = (given) => ({ convectiveFraction: 1, ...given, maximumPower: given?.maximumPower ?? Infinity });
  const advance = denseNetwork(
    zones.map((zone, place) => ({
      elements: elements[place],
      insideRadiation: 5.13,
      contentsHeatCapacity: zone.contentsHeatCapacityPerArea * zone.floorArea,
      initialTemperature: 20,
      airWeight: zone.control === 'air' && isHeated(zone) ? 1 : 0.5,
      heating: plant(zone.heating),
      cooling: plant(zone.cooling),
    })),
    partitions,
  );

  function conditions(zone, own, hour, indoor) {
    const now = (value) => (Array.isArray(value) ? value[hour % 24] : value);
    const outdoor = weather.temperature[hour];
    const isNight = sky.sun.up[hour] <= 0;
    const light = own.map(({ plane }) => plane?.light(sky, hour) ?? 0);
    const sun = totalOf(
      own.map(({ aperture, blind, shutter }, index) => {
        if (shutter && isNight) return 0;
        return aperture * light[index] * (blind && light[index] > 300 ? blind.factor : 1);
      }),
    );
    const bridges = totalOf(
      zone.thermalBridges.map(({ length, psi, count, chi }) => (chi ? count * chi : length * psi)),
    );
    const isWarm = (limit) => indoor > limit + 1e-6 && indoor > outdoor;
    const flows = zone.ventilation.map(({ airChanges, heatRecovery, supplyTemperature, when, fromZone }) => {
      const recovered = heatRecovery && !isWarm(heatRecovery.bypassAbove) ? heatRecovery.efficiency : 0;
      const conductance = when && !isWarm(when.indoorAbove) ? 0 : AIR * zone.volume * now(airChanges) * (1 - recovered);
      return { conductance, temperature: supplyTemperature ?? outdoor, from: placeOf(fromZone) };
    });
    const supplies = flows.filter(({ from }) => from < 0);
    const gains = (share) => totalOf(zone.gains.map((gain) => now(gain.power) * share(gain.convectiveFraction)));
    return {
      outerSources: own.map(
        ({ outsideCoefficient, ground, temperatureFactor = 1, plane, absorptance, skyLoss }, index) => {
          const beyond = ground?.[monthOfHour(hour)] ?? indoor - temperatureFactor * (indoor - outdoor);
          return outsideCoefficient * beyond + (plane ? absorptance * light[index] - skyLoss : 0);
        },
      ),
      shutters: own.map(({ shutter }) => (shutter && isNight ? shutter.resistance : 0)),
      airConductance: bridges + totalOf(supplies.map((flow) => flow.conductance)),
      airSource:
        bridges * outdoor +
        totalOf(supplies.map((flow) => flow.conductance * flow.temperature)) +
        0.1 * sun +
        gains((part) => part),
      inflows: flows.filter(({ from }) => from >= 0),
      radiantGains: 0.9 * sun + gains((part) => 1 - part),
      heatingSetpoint: now(zone.heating?.setpoint ?? -Infinity),
      coolingSetpoint: now(zone.cooling?.setpoint ?? Infinity),
    };
  }

  const year = [...weather.temperature.keys()];
  let states = zones.map(() => ({ air: 20, radiant: 20 }));
  const hours = [...year.slice(-744), ...year].map((hour) => {
    const indoor = states.map(({ air, radiant }) => (air + radiant) / 2);
    states = advance(zones.map((zone, place) => conditions(zone, elements[place], hour, indoor[place])));
    return states;
  });
  return hours.slice(744);
}
