import type { GlazingSheet } from '../../sheets/glazing.js';
import { fixed, table } from '../output.js';

const PLACES = { centreOfGlass: 'at the centre of the glass', wholeWindow: 'of the whole window' };
const WAYS = { en673: 'by EN 673', layers: 'with its ventilated gap', file: 'as stated' };

/** A glazing's sheet for a person, without a title. */
export function glazingParagraphs(sheet: GlazingSheet): string[] {
  const { wholeWindow, unshaded, shaded } = sheet;
  const { size, shadedUValue } = wholeWindow;
  const whole = size
    ? `a whole window of ${size.width} by ${size.height} m`
    : 'the whole window, as the methods take it';
  const summary = [
    [`U-value ${PLACES[sheet.uValueOf]}, ${WAYS[sheet.uValueBy]}`, fixed(sheet.uValue, 3), 'W/(m2 K)'],
    ...(sheet.uValueOf === 'wholeWindow' ? [] : [[`U-value of ${whole}`, fixed(wholeWindow.uValue, 3), 'W/(m2 K)']]),
    ...(shadedUValue === null ? [] : [['  with the blind closed', fixed(shadedUValue, 3), 'W/(m2 K)']]),
    ['g-value of the glass', fixed(sheet.gValue, 3)],
    ...(shaded ? [['  share of it left by the closed blind', fixed(shaded.factor, 3)]] : []),
    ['Frame fraction', fixed(wholeWindow.frameFraction, 3)],
  ];
  const states = [
    ...(unshaded ? [{ label: shaded ? 'Blind open' : 'No blind', ...unshaded }] : []),
    ...(shaded ? [{ label: 'Blind closed', ...shaded }] : []),
  ];
  if (states.length === 0) return [table(summary, [0, 2])];
  const heights = shaded?.bySunHeight ?? [];
  const bySun = [
    ['Height of the sun, deg', ...heights.map(({ height }) => (height === null ? 'diffuse' : fixed(height)))],
    ['g-value, blind closed', ...heights.map(({ gValue }) => fixed(gValue, 3))],
  ];
  return [
    table(summary, [0, 2]),
    table([
      ['Centre of the glass, as the methods take it', 'U-value', 'g-value', 'Convective share', 'Long-wave share'],
      ...states.map(({ label, uValue, gValue, convectiveShare, radiativeShare }) => [
        label,
        ...[uValue, gValue, convectiveShare, radiativeShare].map((value) => fixed(value, 3)),
      ]),
    ]),
    ...(heights.length > 0 ? [table(bySun)] : []),
    ...states.map(({ label, layers, winterTemperatures, summerTemperatures }) =>
      table([
        [`${label}: C, outside first`, ...layers],
        ['Winter night', ...winterTemperatures.map((value) => fixed(value, 1))],
        ['Summer sun', ...summerTemperatures.map((value) => fixed(value, 1))],
      ]),
    ),
  ];
}
