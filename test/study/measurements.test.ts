import { expect, test } from 'vitest';
import { calculate, InputError, resultXlsx } from '../../src/index.js';
import { resolve } from '../../src/model/resolve/building.js';
import { seriesOf } from '../../src/study/calibration/series.js';
import { readStudy } from '../../src/study/file.js';
import { latinHypercube } from '../../src/study/uncertainty/sampling.js';
import { cold, steadyRoom } from './steady-room.js';

const room = (rest) => resolve(steadyRoom({}, rest), { ...cold, timeZone: 1 }, {});
const plain = room({});

function read(text, keys = {}, building = plain) {
  const measurement = { quantity: 'heatingNeed', file: 'data.csv', ...keys };
  const calibration = { inputs: [{ path: 'zones[0].volume', factor: [1, 2] }], measurements: [measurement] };
  const file = readStudy({ format: 1, calibration }, 'study.yaml', { 'data.csv': text });
  const plan = file.plan.calibration;
  return seriesOf(plan.measurements[0], 0, plan, { building, file, method: 'hourly' });
}
const rounded = (value) => Number(value.toFixed(6));
const spans = (...given) => read(...given).readings.map(({ first, last, value }) => [first, last, value].map(rounded));

const QUARTER = [
  [0, 744, 1200.5],
  [744, 1416, 900],
  [1416, 2160, 700],
];

test.each([
  ['month,heat,remarks\n1,1200.5,cold\n2,900,\n3,700,read on the 3rd'],
  ['month,heat\n1,1200.5\n2,900\n3,700'],
  ['\uFEFFMy bills\r\n\r\nMese;Calore [kWh]\r\ngen-25;1.200,5\r\nfeb-25;900\r\nmar-25;700\r\nTotale;2.800,5\r\n'],
  ['Year\tMonth\tMWh\n2025\tMarch\t0.7\n2025\tJanuary\t1.2005\n2025\tFebruary\t0.9'],
  ['date,heat (MJ)\n2025-01,4321.8\n2025-02,3240\n2025-03,2520\n2025-04,n/a'],
  ['date,heat\n01/01/2025,"1,200.5"\n01/02/2025,900\n01/03/2025,700'],
  ['date,heat\n1/31/2025,1200.5\n2/28/2025,900\n3/31/2025,700'],
  ['From;To;Heat\n01.01.2025;31.01.2025;1200,5\n01.02.2025;28.02.2025;900\n01.03.2025;31.03.2025;700'],
  ['start,end,heat\n1 Jan 2025,1 Feb 2025,1200.5\n1 Feb 2025,1 Mar 2025,900\n1 Mar 2025,1 Apr 2025,700'],
  [
    'date,m3,cost\n2025-01-01,5000,1\n2025-01-20,,1\n2025-02-01,5120.05,1\n2025-03-01,5210.05,1\n2025-04-01,5280.05,1',
    { rows: 'meterReadings', column: 'm3', energyPerUnit: 10 },
  ],
  ['date,heat\n2025-02-01,1200.5\n2025-03-01,900\n2025-04-01,700', { rows: 'periodEnds' }],
])('%j is the first quarter', (text, keys) => {
  expect(spans(text, keys)).toEqual(QUARTER);
});

test("a sheet of the product's own workbook is read like its text", () => {
  const result = calculate(steadyRoom(), cold, { series: 'month' });
  const found = read(resultXlsx(result), { sheet: 'Series', column: 'heating' }).readings;
  expect(found.map(({ value }) => value)).toEqual(result.heating.monthly.map((value) => expect.closeTo(value, 2)));
  expect(found[1]).toMatchObject({ first: 744, last: 1416 });
});

test('February of a leap year gives up a 29th, and a period may pass the turn of the year', () => {
  expect(spans('month,heat\n2024-02,290')).toEqual([[744, 1416, 280]]);
  expect(spans('from,to,heat\n2024-12-31,2025-01-01,5')).toEqual([[8736, 8784, 5]]);
  expect(spans('from,to,heat\n2024-12-31 00:00,2025-01-01 00:00,5')).toEqual([[8736, 8760, 5]]);
  const days = read('date,heat\n2024-02-28,3\n2024-02-29,2\n2024-03-01,1');
  expect(days.readings.map(({ first }) => first)).toEqual([1392, 1416]);
  expect(days.notices.map(({ code }) => code)).toEqual(['periods-assumed', 'measurement-leap-day']);
});

test('quarter hours are joined into hours, and an hour with a gap is left out', () => {
  const rows = ['00:00,400', '00:15,800', '00:30,400', '00:45,400', '01:00,400', '01:15,', '01:30,400', '01:45,400'];
  expect(spans(['date,time,power [W]', ...rows.map((row) => `2025-01-02,${row}`)].join('\n'))).toEqual([[24, 25, 0.5]]);
});

test("a logger's values fall into the hour that they end, in standard time", () => {
  const air = { quantity: 'airTemperature' };
  const log = (zone) => `time,air [°F]\n2025-07-01 11:30${zone},68\n2025-07-01 12:00${zone},71.6`;
  const noon = 181 * 24 + 12;
  expect(spans(log(''), air)).toEqual([[noon - 1, noon, 21]]);
  expect(spans(log('Z'), air)).toEqual([[noon, noon + 1, 21]]);
  expect(spans(log('').replace('time', 'time (UTC)'), air)).toEqual([[noon, noon + 1, 21]]);
  const saving = room({ calendar: { daylightSaving: { from: '03-30', to: '10-25' } } });
  expect(spans(log(''), air, saving)).toEqual([[noon - 2, noon - 1, 21]]);
});

test('the hour that clocks repeat is a gap', () => {
  const rows = ['01:00,4', '02:00,3', '02:00,2', '03:00,1'].map((row) => `2025-10-26 ${row}`);
  expect(spans(['time,heat', ...rows].join('\n')).map(([, , value]) => value)).toEqual([4, 1]);
});

test.each([
  ['heat\n1\n2', 'no column of dates'],
  ['month,heat,cost\n1,2,3', 'Several columns'],
  ['month,heat [m3]\n1,2', 'energyPerUnit'],
  ['month,heat [MWh]\n1,2', 'not in "kWh"', { unit: 'kWh' }],
  ['month,heat\n1,-2', 'No building uses'],
  ['month,heat\n1,lots', 'data.csv:2:2'],
  ['month,heat\n1,2,5\n2,3', 'more cells'],
  ['month,heat\n1,2\n1,3', 'another one covers'],
  ['date,heat\n2025-02-30,2', 'is not a date'],
  ['date,heat\n01/02/2025,2\n03/04/2025,1', 'day or the month'],
  ['date,heat\n2025-01-05,3\n2025-02-17,2\n2025-03-02,1', 'which period'],
  ['date,heat\n2025-01-05,3\n2025-02-17,2', 'lower than', { rows: 'meterReadings' }],
  ['month,heat\n1,1\n2,2\n3,3\n4,4\n5,5\n6,6', 'running total'],
  ['from,to,heat\n2025-02-01,2025-01-01,2', 'does not end after'],
  ['time,air\n2025-01-01 10:00,-999', 'No room is', { quantity: 'airTemperature' }],
  ['month,heat\n1,', 'No measurement is left'],
])('%j is refused', (text, words, keys) => {
  expect(() => read(text, keys)).toThrow(words);
});

test('damaged tables give finite readings or an InputError', () => {
  const samples = [
    'from;to;heat [kWh]\n01.01.2025;31.01.2025;1200,5\n01.02.2025;28.02.2025;900\n01.03.2025;31.03.2025;700',
    'date,time,heat\n2025-01-02,00:00,4\n2025-01-02,00:30,8\n2025-01-02,01:00,2\n2025-01-02,01:30,1',
    'month,heat\nJan 2025,5\nFeb 2025,4\nMar 2025,3',
  ];
  const junk = ['', '-1', '1e308', '9999', '0', '99999', 'x', '"', '\n', '2025-01-01T00:00+14:00', '31', '__proto__'];
  const plans = [
    {},
    { rows: 'meterReadings' },
    { rows: 'periodEnds' },
    { quantity: 'airTemperature' },
    { quantity: 'oil' },
  ];
  const pick = (list, share) => list[Math.floor(share * list.length)];
  for (const [sample, plan, how, where, what] of latinHypercube(1500, 5, 3)) {
    const text = pick(samples, sample);
    const [lines, pieces] = [text.split('\n'), text.split(/\b/)];
    const line = Math.floor(where * lines.length);
    const damaged = [
      text.slice(0, where * text.length),
      lines.toSpliced(line, 1).join('\n'),
      lines.toSpliced(line, 0, lines[line]).join('\n'),
      ...Array(4).fill(pieces.with(Math.floor(where * pieces.length), pick(junk, what)).join('')),
    ];
    try {
      for (const [first, last, value] of spans(pick(damaged, how), pick(plans, plan)))
        expect(first >= 0 && last > first && last < 3 * 8760 && Number.isFinite(value)).toBe(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw new Error(pick(damaged, how), { cause: error });
    }
  }
});
