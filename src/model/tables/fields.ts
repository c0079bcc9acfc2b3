import type * as z from 'zod';
import { readDocument } from '../../input/document.js';
import { attempt, InputError, quote, refuse } from '../../input/problem.js';
import { type Shape, shapeOf } from '../../input/shape.js';
import { foldCase, suggest } from '../../input/suggest.js';
import { type Column, findHeader } from '../../input/table/header.js';
import { cellLocation, type Row, type Table } from '../../input/table/table.js';
import type { Measure, Unit } from '../../input/table/units.js';
import type { Tree } from '../../input/tree.js';
import { Cells, isRemark } from './cells.js';

/** What the numeric fields of elements and materials measure, by their last key. */
export const MEASURES: Partial<Record<Measure, string[]>> = {
  length: [
    'height',
    'width',
    'sillHeight',
    'depth',
    'gap',
    'left',
    'right',
    'below',
    'above',
    'reveal',
    'exposedPerimeter',
    'wallThickness',
  ],
  area: ['area'],
  areaPerLength: ['openings'],
  angle: ['azimuth', 'tilt'],
  fraction: ['temperatureFactor', 'skyViewFactor', 'factor', 'closed', 'solarAbsorptance'],
  count: ['count', 'sashes', 'vapourResistanceFactor'],
  conductivity: ['conductivity'],
  density: ['density'],
  specificHeat: ['specificHeat'],
  uValue: ['uValue', 'wallUValue'],
  resistance: ['resistance', 'wallResistance', 'floorResistance'],
  powerPerArea: ['irradianceAbove'],
  airChanges: ['airChanges'],
};

/** Spreadsheets write TRUE and FALSE in their own language. */
const TRUTHS = new Map([
  ...'true yes 1 vero verdadero wahr vrai'.split(' ').map((word) => [word, true] as const),
  ...'false no 0 falso falsch faux'.split(' ').map((word) => [word, false] as const),
]);

/** The lists whose items have rows of their own. */
export const OPENINGS = ['windows', 'doors'];

export interface Field extends Omit<Column, 'unit'> {
  key: string;
  path: string[];
  shape: Shape;
  measure?: Measure;
  given?: Unit;
}

/** Every field of a schema, however deep, by its heading: `area`, `shading.overhang.depth`. */
export function headingsOf(schema: z.core.$ZodType, prefix = ''): [string, Shape][] {
  return [...shapeOf(schema).fields].flatMap(([key, field]): [string, Shape][] => {
    const shape = shapeOf(field);
    if (OPENINGS.includes(key)) return headingsOf(shape.item!, `${key}.`);
    return [[prefix + key, shape], ...headingsOf(field, `${prefix}${key}.`)];
  });
}

/** A table whose columns are the fields of a part of the building file. */
export class FieldTable {
  readonly cells: Cells;
  readonly fields: Field[] = [];

  constructor(table: Table, schema: z.core.$ZodType) {
    const shapes = new Map(headingsOf(schema));
    const keys = [...shapes.keys()];
    const singular = (key: string) => key.replace(/^(window|door)s\./, '$1.');
    const header =
      findHeader(table, Object.fromEntries(keys.map((key) => [key, [singular(key)]]))) ??
      refuse({
        ...cellLocation(table, table.rows[0]!, 0),
        cause: 'No row has the headings of this kind of table.',
        remedy: `Head the columns with the names of fields, such as ${keys.slice(0, 4).join(', ')}.`,
      });
    const cells = new Cells(table, header);
    this.cells = cells;
    cells.each(cells.header.columns, (column) => {
      if (isRemark(column)) return;
      const fail = (cause: string, remedy: string) => cells.fail(header.row, { index: column.index }, cause, remedy);
      const key =
        column.key ??
        fail(
          `${quote(column.heading)} is not a known column.`,
          `${suggest(column.name, keys)} To keep it as a remark, start its heading with #.`,
        );
      if (this.field(key)) fail(`There are two columns for ${key}.`, 'Remove one.');
      const path = key.split('.');
      const measure = (Object.keys(MEASURES) as Measure[]).find((each) => MEASURES[each]!.includes(path.at(-1)!));
      const unit = column.unit === '-' && !measure ? '' : column.unit;
      if (unit && !measure) fail(`${quote(column.heading)} has a unit, and ${key} takes none.`, 'Remove it.');
      const given = unit ? cells.unit(header.row, column, unit, measure) : undefined;
      this.fields.push({ ...column, key, path, shape: shapes.get(key)!, measure, given });
    });
    cells.expectNumbersIn(this.fields.filter(({ measure }) => measure));
  }

  field(key: string): Field | undefined {
    return this.fields.find((field) => field.key === key);
  }

  /** What some of a row's cells say, as the building file would. `skipped` keys are left off the front of each path. */
  read(row: Row, fields: readonly Field[], skipped = 0): Tree {
    const tree: Tree = {};
    const filled = fields.filter(({ index }) => row.cells[index]);
    for (const field of filled) {
      const value = this.valueOf(row, field);
      const inner = filled.find(({ key }) => key.startsWith(`${field.key}.`));
      // A boundary may say "ground" beside the columns that describe it.
      if (inner && typeof value === 'string' && foldCase(value) === inner.path[field.path.length]!.toLowerCase())
        continue;
      if (inner) this.cells.fail(row, field, `The row also gives ${inner.key}.`, 'Empty one of the two cells.');
      let parent = tree;
      for (const key of field.path.slice(skipped, -1)) {
        parent[key] ??= {};
        parent = parent[key] as Tree;
      }
      parent[field.path.at(-1)!] = value;
    }
    return tree;
  }

  private valueOf(row: Row, field: Field): unknown {
    const { cells } = this;
    const { shape, measure, given } = field;
    const text = cells.value(row, field);
    if (/^[[{]/.test(text) && (shape.item || shape.fields.size > 0)) {
      const document = attempt(() => readDocument(text));
      if (given && given.convert(1) !== 1)
        cells.fail(row, field, `A list cannot be in ${given.name}.`, 'Remove the unit.');
      if (!(document instanceof InputError)) return document.data;
      cells.fail(row, field, document.problems[0]!.cause, document.problems[0]!.remedy);
    }
    if (shape.takesBoolean) return TRUTHS.get(foldCase(text)) ?? text;
    if (shape.item && shapeOf(shape.item).keywords.length > 0 && !measure) return text.split(/[\s,;]+/);
    return (shape.takesNumber ? cells.number(row, field, measure, given) : undefined) ?? text;
  }
}
