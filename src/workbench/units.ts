/** The keys of the building file under each unit, in the ledger's notation. */
const KEYS: Record<string, string> = {
  '-': `format groundReflectance emissivity fraction solarAbsorptance innerSolarAbsorptance outerEmissivity
    innerEmissivity roughness gValue frameFraction transmittance reflectance innerReflectance paneCount multiplier
    bedrooms convectiveFraction efficiency minimum maximum occupancy people open dischargeCoefficient exponent
    count temperatureFactor monthlyFactors vapourResistanceFactor humidityClass relativeHumidity
    skyViewFactor openness behindPane sashes factor closed emission control distribution recoveredFraction opticalEfficiency incidenceFactor
    facts schedules daily weekday weekend monday tuesday wednesday thursday friday saturday sunday holiday`,
  a: 'years lifetime',
  '1/a': 'discountRate escalation',
  // The file's currency says which.
  '¤': 'investment replacement',
  '¤/a': 'maintenance standingCharge',
  '¤/kWh': 'price',
  deg: 'rotation latitude longitude obstacles.from obstacles.to angle tilt azimuth',
  h: 'timeZone timeShift rampHours hours daylightHours darkHours recoveryHours',
  m: `altitude height distance thickness airGap middleThickness diameter width elevation length exposedPerimeter
    wallThickness pitch extent depth gap left right below above reveal sillHeight equivalentAirThickness`,
  m2: 'floorArea area lowArea highArea',
  'm3/(h m)': 'flowPerWidth',
  m3: 'volume grossVolume storageVolume',
  C: `temperature setpoint bypassAbove supplyTemperature indoorAbove outdoorAbove indoorTemperature sourceTemperature
    operatingLimit sinkTemperature flowTemperature heatingTemperature coolingTemperature`,
  K: 'dailyRange dailyMeanStdDev proportionalBand coolingRange temperatureDrop',
  Pa: 'vapourPressure coolingVapourPressure',
  W: 'maximumPower power auxiliaryPower peakPower ratedOutput',
  'W/m2': 'powerPerArea irradianceAbove',
  'W/K': 'chi storageLossCoefficient',
  'W/(m K)': 'conductivity spacerPsi psi',
  'W/(m2 K)': `uValue innerCoefficient outerCoefficient wallUValue linearLoss meanUValue uValue.wall uValue.roof
    uValue.floor uValue.window`,
  'W/(m2 K2)': 'quadraticLoss',
  'W/(m3/s)': 'specificPower',
  'm2 K/W': 'resistance wallResistance floorResistance',
  'J/K': 'internalHeatCapacity',
  'J/(kg K)': 'specificHeat',
  'J/(m2 K)': 'arealHeatCapacity contentsHeatCapacityPerArea',
  'J/(m3 K)': 'volumetricHeatCapacity',
  'kWh/m2': 'heatingNeedPerArea coolingNeedPerArea',
  // The file's irradiationUnit says which.
  '(kWh | MJ)/(m2 d)': 'globalHorizontal diffuseHorizontal N NE E SE S SW W NW',
  'kg/m3': 'density',
  'kg/h': 'moisture',
  'l/h': 'carbonDioxidePerPerson',
  'l/d': 'zones.hotWater',
  'mm/d': 'rainfall',
  'm/s': 'windSpeed',
  'm2/m': 'openings',
  'm3/s': 'flowRate',
  'm3/(h m2)': 'airPermeability',
  '1/h': 'airChanges airChangesAt50Pa',
  '1/m2': 'countPerArea',
};

/**
 * The unit of each field that can hold numbers, by `parent.key` or else by `key`. It is '-' for a ratio or a count, and
 * for a schedule's values and a fact, whose unit is that of their use.
 */
export const UNITS: Record<string, string> = Object.fromEntries(
  Object.entries(KEYS).flatMap(([unit, keys]) => keys.split(/\s+/).map((key) => [key, unit])),
);
