import type { BlindLayer, GapVentilation } from '../../fabric/glazing-stack.js';
import type { Pane } from '../../fabric/panes.js';
import type { Figure } from '../../ledger/figure.js';
import type { Glazing } from '../../model/glazing.js';
import type { Language } from '../language.js';
import { type Block, numberColumn, type Row, table, textColumn } from '../view.js';
import { listed, stated, worded } from './marked.js';
import type { Subject } from './subject.js';

export function glazingTable(glazings: readonly Glazing[], subject: Subject): Block[] {
  const words = subject.language.words.building;
  return table(
    [
      textColumn(words.glazing, 5),
      numberColumn(words.uValue, 'W/(m² K)'),
      numberColumn(words.gValue),
      numberColumn(words.frameFraction),
      numberColumn(words.paneCount, '', 0.7),
    ],
    glazings.map((glazing) => glazingRow(glazing, subject)),
  );
}

function glazingRow(
  { name, given, gValue, paneCount, panes, blind, airPermeability }: Glazing,
  { language, building }: Subject,
): Row {
  const words = language.words.building;
  const [uValue, frameFraction] =
    'uValue' in given
      ? [stated(given.uValue, language, 2), stated(given.frameFraction, language, 2)]
      : [words.byWindow, words.byWindow];
  const parts =
    !('uValue' in given) &&
    language.fill(words.partsValue, {
      glass: stated(given.glassUValue, language, 1),
      frame: stated(given.frameUValue, language, 1),
      width: stated(given.frameWidth, language, 2),
      psi: stated(given.spacerPsi, language, 2),
    });
  const lines = [
    listed(
      parts,
      airPermeability && language.fill(words.airPermeability, { value: stated(airPermeability, language) }),
      worded(words.finishes, building.description.glazings![name]!, language),
    ),
    ...(panes ?? []).flatMap((pane) => paneLines(pane, language)),
    blind && blindLine(blind.layer, language),
  ];
  return {
    cells: [name, uValue, stated(gValue, language, 2), frameFraction, stated(paneCount, language)],
    note: lines.filter(Boolean).join('\n'),
  };
}

function paneLines({ gap, ...figures }: Pane, language: Language): string[] {
  const words = language.words.building;
  const values = Object.entries(figures).map(([key, figure]) => [key, stated(figure, language)]);
  return [
    ...(gap ? [language.fill(words.gasGaps[gap.gas.value], { value: stated(gap.thickness, language) })] : []),
    ...(gap?.ventilation ? [ventilationLine(gap.ventilation, language)] : []),
    language.fill(words.pane, Object.fromEntries(values)),
  ];
}

function ventilationLine({ from, to, height, flowPerWidth, openings }: GapVentilation, language: Language): string {
  const words = language.words.building.gapAir;
  const drive = language.fill(flowPerWidth ? words.fan : words.buoyancy, {
    value: stated((flowPerWidth ?? openings)!, language),
    height: stated(height, language),
  });
  return listed(drive, from && words.from[from.value], from && words.to[(to ?? from).value]);
}

function blindLine(layer: BlindLayer, language: Language): string {
  const words = language.words.building.blindLayer;
  const { position, behindPane, distance, transmittance, reflectance, emissivity, openness, slats, ventilation } =
    layer;
  const filled = (wording: string, figures: Record<string, Figure>) =>
    language.fill(
      wording,
      Object.fromEntries(Object.entries(figures).map(([key, each]) => [key, stated(each, language)])),
    );
  return listed(
    slats ? filled(words.venetian, slats) : words.roller,
    words.positions[position.value],
    behindPane && filled(words.behindPane, { value: behindPane }),
    distance && filled(words.distance, { value: distance }),
    filled(words.optics, { transmittance, reflectance, emissivity }),
    openness && filled(words.openness, { value: openness }),
    ventilation && ventilationLine(ventilation, language),
  );
}
