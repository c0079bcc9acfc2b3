import { saturationOverWaterOrIce } from '../../fabric/glaser.js';
import type { PeriodicValues } from '../../fabric/periodic.js';
import type { NodeModel } from '../../sheets/node-models.js';
import { type OpaqueFigures, type OpaqueValues, opaqueValues } from '../../sheets/opaque.js';
import { type Use, usesOf } from '../../sheets/placings.js';
import { condensationVerdicts, useSentences } from '../../sheets/sentences.js';
import type { Language } from '../language.js';
import { layerDrawing } from '../layer-drawing.js';
import { vapourDiagram } from '../vapour-diagram.js';
import {
  type Block,
  footnote,
  heading,
  numberColumn,
  paragraph,
  type Row,
  type Section,
  table,
  textColumn,
} from '../view.js';
import { stated } from './marked.js';
import type { Subject } from './subject.js';

export function sheetsSection(subject: Subject): Section | null {
  const { sheets, language, building } = subject;
  if (sheets.length === 0) return null;
  const words = language.words.sheets;
  const uses = usesOf(building);
  const leftOut = uses.size - sheets.length;
  return {
    title: words.title,
    startsPage: true,
    blocks: [
      paragraph(words.introduction),
      ...(leftOut > 0 ? [paragraph(language.fill(words.leftOut, { count: leftOut }))] : []),
      ...sheets.flatMap((figures) => sheetBlocks(figures, uses.get(figures.name)![0]!, subject)),
      footnote(words.guide),
    ],
  };
}

function sheetBlocks(figures: OpaqueFigures, { construction }: Use, { language, building }: Subject): Block[] {
  const sheet = opaqueValues(figures);
  const { name, layers } = construction;
  const words = language.words.sheets;
  return [
    heading(name),
    ...(layers ? [layerDrawing(name, layers, building.pack.values, language)] : []),
    paragraph([...useSentences(sheet, language), ...(layers ? [] : [words.onlyTotals])].join(' ')),
    ...modelTable(sheet, language),
    ...factorBlocks(sheet, language),
    paragraph(condensationVerdicts(sheet.condensation, language).join(' ')),
    ...condensationBlocks(sheet, figures, language),
  ];
}

function modelTable(sheet: OpaqueValues, language: Language): Block[] {
  const { sheets: words, building: labels } = language.words;
  const { massClass, models } = sheet;
  const { fiveNodes, fourier, bestMassClass } = models;
  type Values = Record<Exclude<keyof PeriodicValues, 'uValue'>, number | null>;
  const cells = (label: string, values: Values, error?: number) => [
    label,
    language.fixed(values.periodicTransmittance, 3),
    language.fixed(values.decrementFactor, 3),
    language.fixed(values.timeLag, 1),
    language.fixed(values.internalAdmittance, 2),
    language.fixed(values.internalArealHeatCapacity && values.internalArealHeatCapacity / 1000, 1),
    language.fixed(error, 2),
  ];
  const chain = (template: string, value: string | number, model: NodeModel) =>
    cells(language.fill(template, { value }), model, model.deviation?.flux);
  const isBest = bestMassClass === massClass;
  const rows: Row[] = [
    ...(fourier ? [{ style: 'strong' as const, cells: cells(words.exact, sheet) }] : []),
    chain(isBest ? words.usedAndBest : words.usedClass, massClass, fiveNodes[massClass]),
    ...(bestMassClass && !isBest ? [chain(words.bestClass, bestMassClass, fiveNodes[bestMassClass])] : []),
    ...(fourier ? [chain(words.italian, fourier.nodes, fourier)] : []),
  ];
  const columns = [
    textColumn(words.response, 3.2),
    numberColumn(labels.periodicTransmittance, 'W/(m² K)', 1.2),
    numberColumn(labels.decrementFactor),
    numberColumn(labels.timeLag, 'h'),
    numberColumn(words.admittance, 'W/(m² K)'),
    numberColumn(labels.internalCapacity, 'kJ/(m² K)', 1.2),
    numberColumn(words.fluxError, 'W/(m² K)'),
  ];
  return table(columns, rows);
}

function factorBlocks({ conduction }: OpaqueValues, language: Language): Block[] {
  if (!conduction || conduction.recursion.modes.length === 0) return [];
  const words = language.words.sheets;
  const { responseFactors, conductance } = conduction;
  const rows = (['outer', 'cross', 'inner'] as const).map((path) => [
    words[path],
    ...[...responseFactors[path], responseFactors.remainder[path], conductance].map((factor) =>
      language.fixed(factor, 3),
    ),
  ]);
  const labels = [...responseFactors.cross.map((_, hour) => `${hour} h`), words.later, words.sum];
  return table([textColumn(words.factors, 2), ...labels.map((label) => numberColumn(label))], rows);
}

function condensationBlocks(
  { condensation, layers }: OpaqueValues,
  figures: OpaqueFigures,
  language: Language,
): Block[] {
  const words = language.words.sheets;
  const { climate, surface, interstitial } = condensation;
  if (!climate || 'reason' in surface) return [];
  const water = 'condensate' in interstitial ? interstitial.condensate : null;
  const row = (label: string, values: (number | null)[], decimals: number) => [
    label,
    ...values.map((value) => language.fixed(value, decimals)),
  ];
  const monthly = table(
    [textColumn('', 4), ...language.monthNames.map((month) => numberColumn(month))],
    [
      row(
        words.beyondTemperature,
        climate.map(({ outside }) => outside.temperature),
        1,
      ),
      row(
        words.indoorTemperature,
        climate.map(({ inside }) => inside.temperature),
        1,
      ),
      row(
        words.indoorHumidity,
        climate.map(({ inside }) => (100 * inside.vapourPressure) / saturationOverWaterOrIce(inside.temperature)),
        0,
      ),
      row(words.leastFactor, surface.mouldFactors, 2),
      ...(water?.greatest
        ? [
            row(
              words.heldWater,
              water.accumulated.map((held) => 1000 * held),
              0,
            ),
          ]
        : []),
    ],
  );
  if (!water) return monthly;
  const resistances = figures.layers!.map(
    ({ vapourResistanceFactor: factor, equivalentAirThickness: thickness }, index) => {
      const own = factor ? `μ ${stated(factor, language)}` : `sd ${stated(thickness!, language)} m`;
      return `${index + 1}: ${own}`;
    },
  );
  const bridged = layers!.some((layer) => layer.isBridged) ? ` ${words.bridged}` : '';
  return [
    ...monthly,
    vapourDiagram(
      water.diagram,
      layers!.map((layer) => layer.thickness ?? 0),
      language,
    ),
    footnote(language.fill(words.resistances, { layers: resistances.join('; ') }) + bridged),
  ];
}
