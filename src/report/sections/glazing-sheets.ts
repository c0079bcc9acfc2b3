import { valuesOf } from '../../ledger/traced.js';
import type { GlazingSheet } from '../../sheets/glazing.js';
import type { Language } from '../language.js';
import { type Block, facts, footnote, heading, numberColumn, type Section, table, textColumn } from '../view.js';
import { listed } from './marked.js';
import type { Subject } from './subject.js';

/** A sheet for each glazing that has panes or a blind. */
export function glazingSheetsSection({ building, language, glazingSheets }: Subject): Section | null {
  const words = language.words.glazingSheets;
  if (glazingSheets.length === 0) return null;
  const { glazingTemperatures, glazingIrradiance, slatSunHeight } = building.pack.values;
  const stated = { ...glazingTemperatures.value, irradiance: glazingIrradiance.value, height: slatSunHeight.value };
  const conditions = Object.fromEntries(Object.entries(stated).map(([key, value]) => [key, language.exact(value)]));
  return {
    title: words.title,
    startsPage: false,
    blocks: [
      footnote(language.fill(words.conditions, conditions)),
      ...glazingSheets.flatMap((sheet) => sheetBlocks(valuesOf<GlazingSheet>(sheet), language)),
    ],
  };
}

function sheetBlocks(sheet: GlazingSheet, language: Language): Block[] {
  const { glazingSheets: words, building } = language.words;
  const { wholeWindow, unshaded, shaded } = sheet;
  const { size, shadedUValue } = wholeWindow;
  const uValue = (value: number) => `${language.fixed(value, 2)} W/(m² K)`;
  const whole = size
    ? language.fill(words.sizedWindow, { width: language.exact(size.width), height: language.exact(size.height) })
    : words.wholeWindow;
  const pairs: [string, string][] = [[whole, uValue(wholeWindow.uValue)]];
  if (sheet.uValueOf === 'centreOfGlass') pairs.unshift([words.centre[sheet.uValueBy], uValue(sheet.uValue)]);
  if (shadedUValue !== null) pairs.push([words.shadedWindow, uValue(shadedUValue)]);
  pairs.push([words.gValue, language.fixed(sheet.gValue, 2)]);

  const bySun = (shaded?.bySunHeight ?? []).map(
    ({ height, gValue }) => `${height === null ? words.diffuse : `${height}°`}: ${language.fixed(gValue, 2)}`,
  );
  const row = (label: string, state: NonNullable<typeof unshaded>, more: string[] = []) => {
    const temperatures = (wording: string, values: number[]) => {
      const each = state.layers.map((layer, index) => `${words.layers[layer]} ${language.fixed(values[index]!, 1)}`);
      return language.fill(wording, { values: listed(...each) });
    };
    const numbers = [state.uValue, state.gValue, state.convectiveShare, state.radiativeShare];
    const lines = [
      temperatures(words.winter, state.winterTemperatures),
      temperatures(words.summer, state.summerTemperatures),
    ];
    if (more.length > 0) lines.push(language.fill(words.bySunHeight, { values: listed(...more) }));
    return { cells: [label, ...numbers.map((value) => language.fixed(value, 2))], note: lines.join('\n') };
  };
  return [
    heading(sheet.name),
    facts(...pairs),
    ...table(
      [
        textColumn(words.state, 3),
        numberColumn(building.uValue, 'W/(m² K)'),
        numberColumn(building.gValue),
        numberColumn(words.convectiveShare),
        numberColumn(words.radiativeShare),
      ],
      [
        ...(unshaded ? [row(shaded ? words.open : words.noBlind, unshaded)] : []),
        ...(shaded ? [row(words.closed, shaded, bySun)] : []),
      ],
    ),
  ];
}
