import type { Annex } from './annex-view.js';
import { columnShares } from './column-shares.js';

/** A report as finished text and drawings. The PDF and the HTML are two settings of this one view. */
export interface View {
  locale: string;
  title: string;
  building: string;
  program: string;
  date: string;
  /** The line that names the sealed record, where there is one. */
  fingerprint?: string;
  pageLabel: (page: number, pages: number) => string;
  /** The first page, in place of the title and the building's name. */
  cover?: Block[];
  sections: Section[];
}

export interface Section {
  title: string;
  startsPage: boolean;
  blocks: Block[];
}

export type Tone = 'passed' | 'failed' | 'open';

export type Block =
  | { kind: 'title'; kicker: string; text: string; detail?: string; startsPage?: boolean }
  /** Without `svg` there is no class, and `lines` say why. */
  | {
      kind: 'rating';
      label: string;
      name: string;
      fill: string;
      ink: string;
      lines: string[];
      svg?: string;
      opens?: string;
      figure?: Shown;
    }
  | { kind: 'grid'; facts: { label: string; value: string }[] }
  | { kind: 'heading'; text: string }
  | { kind: 'paragraph'; text: string; small?: boolean }
  | { kind: 'facts'; facts: { label: string; value: string }[] }
  | { kind: 'verdict'; tone: Tone; text: string; detail: string }
  | { kind: 'headline'; figures: Card[] }
  | { kind: 'chart'; caption: string; svg: string }
  /** `entries` stand on the lines of the first labels. */
  | { kind: 'signature'; labels: string[]; entries?: string[] }
  | Annex
  | Table;

export type BlockOf<Kind> = Extract<Block, { kind: Kind }>;

export interface Table {
  kind: 'table';
  /** `share` is of the table's width. */
  columns: { label: string; unit: string; align: Align; share: number }[];
  /** A `note` is quiet text under its row, across all the columns. */
  rows: { style?: RowStyle; note?: string; cells: (Cell & { align: Align })[] }[];
}

type Align = 'left' | 'right';
type RowStyle = 'strong' | 'nested';

/** The figure behind a text, for a screen on which any can be opened and compared. */
export interface Shown {
  id: string;
  value: number | string;
  /** What the value is multiplied by to be shown. */
  factor: number;
  decimals: number;
  /** How it differs from a pinned state. */
  change?: string;
}

export interface Card extends Pick<Cell, 'opens' | 'figure'> {
  label: string;
  value: string;
  unit: string;
  detail: string;
}

export interface Cell {
  text: string;
  figure?: Shown;
  /** A second, quieter line. */
  detail?: string;
  tone?: Tone;
  /** The id of a headline figure, whose derivation the text links to. */
  opens?: string;
}

export interface Column {
  label: string;
  unit: string;
  align: Align;
  weight: number;
}

type Cells = (string | Cell)[];
export type Row = Cells | { style?: RowStyle; note?: string; cells: Cells };

export const textColumn = (label: string, weight = 2): Column => ({ label, unit: '', align: 'left', weight });
export const numberColumn = (label: string, unit = '', weight = 1): Column => ({ label, unit, align: 'right', weight });
export const heading = (text: string): Block => ({ kind: 'heading', text });
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const footnote = (text: string): Block => ({ kind: 'paragraph', text, small: true });

export const openingOf = ({ cover, title, building }: View): Block[] =>
  cover ?? [{ kind: 'title', kicker: title, text: building }];

export function facts(...pairs: [label: string, value: string][]): Block {
  return { kind: 'facts', facts: pairs.map(([label, value]) => ({ label, value })) };
}

/** A table, or nothing if it has no rows. */
export function table(columns: Column[], rows: Row[]): Table[] {
  if (rows.length === 0) return [];
  const filled = (cells: Cells) =>
    columns.map(({ align }, index) => {
      const cell = cells[index] ?? '';
      return { align, ...(typeof cell === 'string' ? { text: cell } : cell) };
    });
  const body: Table['rows'] = rows.map((row) =>
    Array.isArray(row) ? { cells: filled(row) } : { ...row, cells: filled(row.cells) },
  );
  // Other cells may hold users' names, which must not take the table's width.
  const verdicts = (index: number) => body.flatMap(({ cells }) => (cells[index]!.tone ? cells[index]!.text : []));
  const shares = columnShares(
    columns.map(({ label, weight }, index) => ({ weight, texts: [label, ...verdicts(index)] })),
  );
  return [
    {
      kind: 'table',
      columns: columns.map(({ weight: _, ...column }, index) => ({ ...column, share: shares[index]! })),
      rows: body,
    },
  ];
}
