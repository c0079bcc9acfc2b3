import { gapsOf, type Pane, USUAL_HEIGHT } from '../fabric/panes.js';
import { addUp } from '../ledger/arithmetic.js';
import { GRAVITY, STEFAN_BOLTZMANN } from '../ledger/constants.js';
import type { Read } from '../ledger/figure.js';
import type { PackValues } from '../rules/pack.js';

/** At 10 C: kg/m3, Pa s, W/(m K) and J/(kg K). */
const GASES = {
  air: { density: 1.232, viscosity: 1.761e-5, conductivity: 0.02496, specificHeat: 1008 },
  argon: { density: 1.699, viscosity: 2.164e-5, conductivity: 0.01684, specificHeat: 519 },
  krypton: { density: 3.56, viscosity: 2.34e-5, conductivity: 0.009, specificHeat: 245 },
};
/** K: the mean temperature of the gaps, and the difference across all of them. */
const [MEAN, DIFFERENCE] = [283, 15];
const UNCOATED_EMISSIVITY = 0.837;
const PASSES = 20;

/** At the centre of upright, sealed panes. `films` are W/(m2 K), the inner radiation being that of uncoated glass. */
export function en673UValue(
  panes: readonly Pane[],
  films: PackValues['en673Films']['value'],
  values: PackValues,
  read: Read,
): number {
  const gaps = gapsOf(panes, USUAL_HEIGHT, read);
  // The gaps share the difference as they do the resistance.
  let resistances = gaps.map(() => 1);
  for (let pass = 0; pass < PASSES; pass++) {
    const perResistance = DIFFERENCE / addUp(resistances);
    resistances = gaps.map(({ gas, thickness, emissivity }, index) => {
      const { density, viscosity, conductivity, specificHeat } = GASES[gas];
      const grashof =
        (GRAVITY * thickness ** 3 * perResistance * resistances[index]! * density ** 2) / (MEAN * viscosity ** 2);
      const nusselt = Math.max(1, 0.035 * ((grashof * viscosity * specificHeat) / conductivity) ** 0.38);
      return 1 / (4 * STEFAN_BOLTZMANN * MEAN ** 3 * emissivity + (nusselt * conductivity) / thickness);
    });
  }
  const glass = addUp(panes.map(({ thickness }) => read(thickness))) / read(values.glassConductivity);
  const radiation = (films.insideRadiation * read(panes.at(-1)!.innerEmissivity)) / UNCOATED_EMISSIVITY;
  return 1 / (1 / films.outside + addUp(resistances) + glass + 1 / (films.insideConvection + radiation));
}
