import { type Chain, fiveNodeChain, fourierChain, type Slab } from '../fabric/chain.js';
import type { Sides } from '../fabric/glaser.js';
import { type PeriodicValues, periodicMatrix, periodicValues } from '../fabric/periodic.js';
import type { Read } from '../ledger/figure.js';
import { MASS_CLASSES, type MassClass } from '../rules/keywords.js';
import type { PackValues } from '../rules/pack.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';

/** How a chain of nodes answers a daily swing, in continuous time. */
export interface NodeModel extends PeriodicValues {
  nodes: number;
  /** From the exact response, where that is known. */
  deviation: Deviation | null;
}

interface Deviation {
  /** As shares of the exact values. */
  periodicTransmittance: number;
  internalAdmittance: number;
  /** Hours, within half a day. */
  timeLag: number;
  /** W/(m2 K): the error in the room's flux for a swing of 1 K outside, plus that for one inside, with their phases. */
  flux: number;
}

export interface NodeModels {
  fiveNodes: Record<MassClass, NodeModel>;
  /** The Italian annex's, which needs layers. */
  fourier: NodeModel | null;
  /** The class with the least error of flux. */
  bestMassClass: MassClass | null;
}

/** W/(m2 K). The class in use stays the best unless another is better by this much. */
const LEAST_GAIN = 1e-6;

/** A node is a slab without resistance, and what joins two is one without mass. */
const slabsOfChain = ({ capacities, conductances }: Chain): Slab[] =>
  capacities.flatMap((heatCapacity, index) => [
    { resistance: 0, heatCapacity },
    ...(index < conductances.length ? [{ resistance: 1 / conductances[index]!, heatCapacity: 0 }] : []),
  ]);

function responseOf(slabs: readonly Slab[], { inside, outside }: Sides<number>) {
  const [Z11, Z12] = periodicMatrix(slabs, inside, outside);
  return { values: periodicValues(slabs, inside, outside), cross: Z12.inverse(), inner: Z11.div(Z12) };
}

/** `slabs` are the layers, where there are any. */
export function nodeModelsOf(
  { totals, massClass, slabs }: { totals: Slab; massClass: MassClass; slabs: readonly Slab[] | null },
  films: Sides<number>,
  values: PackValues,
  read: Read,
): NodeModels {
  const exact = slabs && responseOf(slabs, films);
  const modelOf = (chain: Chain): NodeModel => {
    const own = responseOf(slabsOfChain(chain), films);
    const deviation = exact && {
      periodicTransmittance: own.values.periodicTransmittance / exact.values.periodicTransmittance - 1,
      internalAdmittance: own.values.internalAdmittance / exact.values.internalAdmittance - 1,
      timeLag: ((own.values.timeLag - exact.values.timeLag + 36) % 24) - 12,
      flux: own.cross.sub(exact.cross).abs() + own.inner.sub(exact.inner).abs(),
    };
    return { ...own.values, nodes: chain.capacities.length, deviation };
  };
  const shares = read(values.massClassShares);
  const fiveNodes = Object.fromEntries(
    MASS_CLASSES.map((each) => [each, modelOf(fiveNodeChain(totals.resistance, totals.heatCapacity, shares[each]))]),
  ) as NodeModels['fiveNodes'];
  if (!slabs) return { fiveNodes, fourier: null, bestMassClass: null };
  const errorOf = (each: MassClass) => fiveNodes[each].deviation!.flux;
  return {
    fiveNodes,
    fourier: modelOf(fourierChain(slabs, SECONDS_IN_HOUR, read(values.referenceFourierNumber))),
    bestMassClass: MASS_CLASSES.reduce(
      (best, each) => (errorOf(each) < errorOf(best) - LEAST_GAIN ? each : best),
      massClass,
    ),
  };
}
