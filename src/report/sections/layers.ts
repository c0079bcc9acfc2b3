import type { Construction, Layer, Material } from '../../fabric/construction.js';
import { addUp } from '../../ledger/arithmetic.js';
import { figuresBehind } from '../../ledger/traced.js';
import type { LayerInput } from '../../model/schema/fabric.js';
import type { Language } from '../language.js';
import type { Row } from '../view.js';
import { listed, marked, stated, statedOr, worded } from './marked.js';
import type { Subject } from './subject.js';

/** A step in the ledger on the way from the layers to their resistance. Of a slightly ventilated gap, the closed case. */
function stepOf({ id, given }: Construction, name: string): number | undefined {
  const step = [...figuresBehind(given)].find(
    (figure) => figure.id.startsWith(`${id}.`) && figure.id.endsWith(`.${name}`),
  );
  return typeof step?.value === 'number' ? step.value : undefined;
}

/** Why the resistance of a construction is not the sum of its layers, or nothing if it is. */
export function totalNote(construction: Construction, language: Language): string {
  const words = language.words.building.total;
  const layers = construction.layers ?? [];
  const step = (name: string) => language.fixed(stepOf(construction, name), 3);
  const ventilation = stepOf(construction, 'ventilation') ?? 0;
  const reasons = listed(
    layers.some((layer) => layer.bridge) &&
      language.fill(words.bridged, { lower: step('lowerLimit'), upper: step('upperLimit') }),
    layers.some((layer) => layer.taper) && words.tapered,
    layers.some((layer) => layer.corrections) &&
      language.fill(words.corrected, { value: language.fixed(stepOf(construction, 'correction'), 4) }),
    ventilation > 0 &&
      ventilation < 1 &&
      language.fill(words.ventilated, {
        closedShare: language.significant(1 - ventilation),
        closed: step('unventilated.resistance'),
        openShare: language.significant(ventilation),
        open: step('ventilated.resistance'),
      }),
  );
  const sum = language.fixed(addUp(layers.map((layer) => layer.resistance.value)), 3);
  return reasons && language.fill(words.differs, { sum, reasons });
}

export function layerRows(construction: Construction, subject: Subject): Row[] {
  const { language, building } = subject;
  const words = language.words.building;
  const { name, layers } = construction;
  if (!layers) return [];
  // A well-ventilated gap cuts off the first layers of the file.
  const inputs = building.description.constructions![name]!.layers!.slice(-layers.length);
  const millimetres = (metres: number) => language.significant(1000 * metres);
  return layers.map((layer, index): Row => {
    const input = inputs[index]!;
    const resistance = language.fixed(layer.resistance.value, 3);
    const details = layerDetails(layer, input, subject);
    if (layer.material) {
      const { material, thickness, heatCapacity } = layer;
      const cells = [
        material.name,
        millimetres(thickness.value),
        stated(material.conductivity, language, 3),
        resistance,
        language.fixed(heatCapacity.value / 1000, 1),
      ];
      return { style: 'nested', cells, note: listed(storageOf(material, language), details) };
    }
    if (!layer.airGap) return { style: 'nested', cells: [words.masslessLayer, '', '', resistance] };
    const gap = words.gaps[gapKind(layer.openings ? stepOf(construction, 'ventilation')! : 0)];
    const emissivity = statedOr(input.emissivity, building.pack.values.emissivity, language);
    return {
      style: 'nested',
      cells: [gap.name, millimetres(layer.airGap.value), '', resistance],
      note: listed(language.fill(words.emissivity, { value: emissivity }), details, gap.note),
    };
  });
}

function gapKind(ventilation: number) {
  if (ventilation === 0) return 'unventilated';
  return ventilation < 1 ? 'slightlyVentilated' : 'wellVentilated';
}

function storageOf({ density, specificHeat }: Material, language: Language): string {
  const values = { density: stated(density, language), specificHeat: stated(specificHeat, language) };
  return language.fill(language.words.building.storage, values);
}

function layerDetails({ bridge }: Layer, input: LayerInput, { language, building }: Subject): string {
  const words = language.words.building;
  const { taper, voids, fasteners } = input;
  const { voidCorrections } = building.pack.values;
  return listed(
    bridge &&
      language.fill(words.bridged, {
        percent: language.exact(100 * bridge.fraction.value),
        name: bridge.material.name,
        conductivity: stated(bridge.material.conductivity, language, 3),
        storage: storageOf(bridge.material, language),
      }),
    taper &&
      language.fill(words.tapers[taper.shape], {
        greatest: language.exact(input.thickness),
        middle: language.exact(taper.middleThickness),
      }),
    voids &&
      language.fill(words.voids[voids], {
        value: marked(language.exact(voidCorrections.value[voids]), voidCorrections),
      }),
    fasteners && worded(words.fasteners, fasteners, language),
    worded(words.layerInputs, input, language),
  );
}
