// What the program gives a pack's expressions to work with. docs/countries.md says what each is.

const words = <const List extends readonly string[]>(...list: List) => list;

/** Those of a building that do not depend on how it is used. */
const FABRIC_QUANTITIES = words(
  'use',
  'weatherKind',
  'dimensions',
  'altitude',
  'floorArea',
  'volume',
  'grossVolume',
  'envelopeArea',
  'bridgeCoefficient',
  'transmissionCoefficient',
  'shapeFactor',
  'meanUValue',
  'highestIrradiance',
  'degreeDays',
  'photovoltaicPower',
);

export const isOfTheFabric = (name: string) => FABRIC_QUANTITIES.some((each) => each === name);

/** Of a building or of one unit. */
export const BUILDING_QUANTITIES = words(
  ...FABRIC_QUANTITIES,
  'internalLoad',
  'summerComfortShare',
  'hotWater',
  'heatingNeedPerArea',
  'coolingNeedPerArea',
  'hotWaterNeedPerArea',
  'nonRenewablePrimaryEnergy',
  'renewablePrimaryEnergy',
  'totalPrimaryEnergy',
  'co2',
  'heatingPrimaryEnergy',
  'coolingPrimaryEnergy',
  'hotWaterPrimaryEnergy',
  'heatingRenewableEnergy',
  'coolingRenewableEnergy',
  'hotWaterRenewableEnergy',
);

/** Of one thing, named as in `element.uValue`. */
export const ITEM_QUANTITIES = {
  element: words(
    'kind',
    'beyond',
    'facing',
    'area',
    'uValue',
    'temperatureFactor',
    'periodicTransmittance',
    'surfaceMass',
    'surfaceFactor',
    'leastSurfaceFactor',
    'greatestCondensate',
    'remainingCondensate',
    'isRetained',
    'isInsulatedInside',
    'gValue',
    'frameFraction',
    'blindFactor',
    'hasShutter',
    'airPermeability',
    'julyIncidenceFactor',
    'julyIrradiation',
    'julyShading',
  ),
  bridge: words('junction', 'psi'),
  zone: words('use', 'floorArea', 'volume', 'dwellingArea', 'bedrooms'),
  system: words('medium', 'hasHeatRecovery'),
  generator: words('kind', 'carrier'),
  array: words('peakPower', 'area'),
  carrier: words('name'),
  month: words('number'),
};

export const BEYONDS = words('outside', 'ground', 'unheated', 'otherUnit', 'otherUse', 'partyWall', 'adiabatic');
export const SECTORS = words('N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW');

export type Family = keyof typeof ITEM_QUANTITIES;
export type BuildingQuantity = (typeof BUILDING_QUANTITIES)[number];
export type QuantityOf<Kind extends Family> = (typeof ITEM_QUANTITIES)[Kind][number];

/** What can be summed over or checked one by one. */
export const COLLECTIONS = { elements: 'element', bridges: 'bridge', zones: 'zone' } as const;
export type Collection = keyof typeof COLLECTIONS;
