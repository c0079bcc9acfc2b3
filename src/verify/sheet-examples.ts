import type { Slab } from '../fabric/chain.js';
import { planesOf, profileOf, saturationOverWaterOrIce } from '../fabric/glaser.js';
import { periodicMatrix } from '../fabric/periodic.js';
import { addUp } from '../ledger/arithmetic.js';
import { once } from '../ledger/once.js';
import { conductionOf } from '../sheets/conduction.js';
import { slabOf } from './conduction.js';
import { around, type Probe } from './suite.js';

const U_VALUE = 'W/(m2 K)';

const slab = (resistance: number, kilojoules: number): Slab => ({ resistance, heatCapacity: 1000 * kilojoules });
const CONCRETE = slab(0.18, 471.874);
const BRICK = slab(0.139024, 166.531);

/** Lombard (1990), as printed: the real and imaginary part of each entry, by rows. */
const ELEMENTS = [
  { name: 'Concrete', slabs: [CONCRETE], printed: [-0.554, 2.764, 0.123, 0.177, -33.73, 23.543, -0.554, 2.764] },
  {
    name: 'PVC on concrete',
    slabs: [slab(0.0125, 0.6), CONCRETE],
    printed: [-0.976, 3.058, 0.117, 0.212, -33.857, 23.509, -0.562, 2.769],
  },
  { name: 'Brick', slabs: [BRICK], printed: [0.882, 0.835, 0.136, 0.039, -3.387, 11.825, 0.882, 0.835] },
  {
    name: 'Cavity wall',
    slabs: [BRICK, slab(0.001614, 0), BRICK],
    printed: [-0.86, 2.959, 0.175, 0.298, -25.934, 15.074, -0.86, 2.959],
  },
  { name: 'Pine', slabs: [slab(0.2, 27.72)], printed: [0.993, 0.201, 0.2, 0.013, -0.135, 2.013, 0.993, 0.201] },
];
/** EN ISO 13786 counts the flux the other way, which turns the signs off the diagonal. */
const ENTRIES = [
  { entry: 'M11', unit: '', sign: 1 },
  { entry: 'M12', unit: 'm2 K/W', sign: -1 },
  { entry: 'M21', unit: U_VALUE, sign: -1 },
  { entry: 'M22', unit: '', sign: 1 },
];

export function elementMatrixProbes(): Probe[] {
  return ELEMENTS.flatMap(({ name, slabs, printed }) =>
    ENTRIES.flatMap(({ entry, unit, sign }, index) =>
      (['re', 'im'] as const).map((part, offset) => ({
        name: `${name}, ${entry}, ${part === 're' ? 'real' : 'imaginary'}`,
        unit,
        ...around(printed[2 * index + offset]!, 0.001),
        measure: () => sign * periodicMatrix(slabs, 0, 0)[index]![part],
      })),
    ),
  );
}

/** Gasi and others (2023), outside first, with the U-values that they print. */
export const GASI_WALLS = {
  Heavy: {
    printed: 0.2137,
    slabs: [
      slabOf(0.01, 0.9, 1800, 1000),
      slabOf(0.16, 0.035, 100, 1030),
      slabOf(0.2, 2.6, 2500, 1000),
      slabOf(0.02, 1, 1800, 1000),
    ],
  },
  Light: {
    printed: 0.10857,
    slabs: [
      slabOf(0.1, 0.042, 30, 1260),
      slabOf(0.013, 0.25, 900, 900),
      slabOf(0.16, 0.032, 10, 1030),
      slabOf(0.015, 0.13, 650, 1700),
      slabOf(0.05, 0.032, 10, 1030),
      slabOf(0.025, 0.25, 900, 900),
    ],
  },
};

export function transferFunctionProbes(): Probe[] {
  return Object.entries(GASI_WALLS).flatMap(([wall, { printed, slabs }]) =>
    [1, 0.5, 0.25, 0.1].flatMap((step) => {
      const functions = once(() => conductionOf(slabs, step, 2)!.transferFunctions!);
      return (['outer', 'cross', 'inner'] as const).map((path) => ({
        name: `${wall} wall, ${step} h, ${path}`,
        unit: U_VALUE,
        ...around(printed, 1e-4),
        measure: () => addUp(functions()[path]) / addUp(functions().flux),
      }));
    }),
  );
}

/** The wall of the tests of pachi/condensaciones: each layer's resistance and sd, and its inner side's printed values. */
const GLASER_WALL = [
  [0.16491754, 1.1, 7.47034, 1034.1391],
  [0.02439024, 0.1, 7.76437, 1055.1221],
  [0.8, 0.6, 17.4086, 1987.3647],
  [0.06741573, 0.3, 18.22132, 2091.7093],
  [0.01754386, 0.06, 18.43281, 2119.6372],
] as const;
const THIRTY_DAYS = 2_592_000;

export function glaserProbes(): Probe[] {
  const air = (temperature: number, share: number) => ({
    temperature,
    vapourPressure: share * saturationOverWaterOrIce(temperature),
  });
  const layers = GLASER_WALL.map(([resistance, equivalentAirThickness]) => ({ resistance, equivalentAirThickness }));
  const profile = once(() =>
    profileOf(planesOf(layers, { outside: 0.04, inside: 0.13 }), { outside: air(5, 0.96), inside: air(20, 0.55) }),
  );
  const side = (index: number) => profile().filter(({ depth }) => depth === 1)[index]!;
  return [
    ...GLASER_WALL.flatMap(([, , temperature, pressure], index) => [
      {
        name: `Temperature behind layer ${index + 1}`,
        unit: 'C',
        ...around(temperature, 1e-4),
        measure: () => side(index).temperature,
      },
      {
        name: `Saturation behind layer ${index + 1}`,
        unit: 'Pa',
        ...around(pressure, 1e-4),
        measure: () => side(index).saturationPressure,
      },
    ]),
    {
      name: 'Water in thirty days',
      unit: 'g/m2',
      ...around(31.39753, 1e-4),
      measure: () => 1000 * THIRTY_DAYS * addUp(profile().map(({ rate }) => rate)),
    },
  ];
}
