import { blindConvection, temperatureRatios } from '../fabric/glazing-air.js';
import type { StackPane } from '../fabric/glazing-links.js';
import { gainOf, solveStack } from '../fabric/glazing-solver.js';
import { peek } from '../ledger/figure.js';
import { resolve } from '../model/resolve/building.js';
import type { GlazingInput } from '../model/schema/glazing.js';
import type { Pack } from '../rules/pack.js';
import { en673UValue } from '../sheets/glazing-en673.js';
import { constantYear, roomOf, WALL } from './steady.js';
import { around, aroundByShare, type Probe } from './suite.js';

const U_VALUE = 'W/(m2 K)';

const CLEAR = {
  thickness: 0.004,
  transmittance: 0.8,
  reflectance: 0.08,
  outerEmissivity: 0.837,
  innerEmissivity: 0.837,
};
const double = (gas: 'air' | 'argon', outerEmissivity: number) => [
  CLEAR,
  { ...CLEAR, outerEmissivity, gap: { thickness: 0.016, gas } },
];

/** The source has the films of the standard's first edition, 23 and 8 W/(m2 K). */
export function en673Probes(rules: Pack): Probe[] {
  const cases: [string, GlazingInput['panes'], number][] = [
    ['4 mm', [CLEAR], 5.8],
    ['4-16-4 with air', double('air', 0.837), 2.74],
    ['4-16-4 with argon, emissivity 0.03', double('argon', 0.03), 1.07],
  ];
  return cases.map(([name, panes, printed]) => {
    const measure = () => {
      const windows = [{ glazing: 'sample', area: 1 }];
      const building = { ...roomOf({ resistance: 2 }, { ...WALL, windows }), glazings: { sample: { panes } } };
      const window = resolve(building, constantYear(), { rules }).zones[0]!.surfaces.find(
        (each) => each.type === 'window',
      );
      const films = { outside: 23, insideConvection: 3.6, insideRadiation: 4.4 };
      return en673UValue(window!.glazing.panes!, films, rules.values, peek);
    };
    return { name, unit: U_VALUE, ...around(printed, 0.012), measure };
  });
}

/** Van Dijk and Bakker's table: the characteristic length over the height, and the ratios printed for it. */
const RATIOS = [
  [0.1, 1, 0.9],
  [0.2, 0.99, 0.8],
  [0.5, 0.86, 0.57],
  [1, 0.63, 0.37],
  [2, 0.39, 0.21],
  [5, 0.18, 0.09],
  [10, 0.1, 0.05],
] as const;

/** Ye's glazing without its slats. The films include the radiation, which the solver adds by itself. */
function wideDoubleUValue(): number {
  const optics = { transmittance: 0.8, outerReflectance: 0.08, innerReflectance: 0.08 };
  const pane = { ...optics, resistance: 0.003 / 0.88, outerEmissivity: 0.84, innerEmissivity: 0.84 };
  const panes: StackPane[] = [
    { ...pane, outerEmissivity: 0, gap: null },
    { ...pane, innerEmissivity: 0, gap: { gas: 'air', thickness: 0.05, vent: null } },
  ];
  const conditions = { temperatures: { outdoors: 0, indoors: 21 }, films: { outdoors: 23, indoors: 7.708 } };
  return -gainOf(solveStack({ panes, blind: null }, { ...conditions, irradiance: 0, profile: null })) / 21;
}

/** Foroushani's venetian blind: m from the glass, and the W/m that leave the glass and the slats by the ASHWAT model. */
const VENETIAN = [
  [0.075, 53.12, 45.23],
  [0.097, 53.46, 47.12],
  [0.15, 52.98, 48.85],
] as const;

export function blindProbes(): Probe[] {
  const ratios = RATIOS.flatMap(([length, outlet, mean]) =>
    (['outlet', 'mean'] as const).map((key) => ({
      name: `Gap with a length ratio of ${length}, ${key} temperature ratio`,
      unit: '',
      ...around({ outlet, mean }[key], 0.005),
      measure: () => temperatureRatios(length)[key],
    })),
  );
  // The glass is at 35 C, the slats at 28 C and the air at 24 C. The source takes the slats' terms on their own area.
  const [glassArea, slatArea] = [1.65, 75 * 0.0254];
  const venetian = VENETIAN.flatMap(([distance, glass, slats]) => {
    const found = () => blindConvection(distance, { width: 0.0254, pitch: 0.022, angle: 45 }, 2.81);
    const name = `Venetian blind at ${1000 * distance} mm, heat from the`;
    const fromGlass = () => glassArea * (11 * found().glassToAir + 7 * found().glassToBlind);
    const fromSlats = () => slatArea * (4 * found().blindToAir - 7 * found().glassToBlind);
    return [
      { name: `${name} glass`, unit: 'W/m', ...aroundByShare(glass, 0.005), measure: fromGlass },
      { name: `${name} slats`, unit: 'W/m', ...aroundByShare(slats, 0.005), measure: fromSlats },
    ];
  });
  const roller = () => blindConvection(0.075, null, 2.33).blindToAir;
  return [
    ...ratios,
    {
      name: 'Double glazing with a gap of 50 mm',
      unit: U_VALUE,
      ...aroundByShare(2.817, 0.05),
      measure: wideDoubleUValue,
    },
    { name: 'Roller blind at 75 mm, blind to air', unit: U_VALUE, ...around(4.59, 0.005), measure: roller },
    ...venetian,
  ];
}
