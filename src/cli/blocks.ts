import { ENGLISH, Language } from '../report/language.js';
import type { Block, Table } from '../report/view.js';
import { table } from './output.js';

const { wording } = ENGLISH;
const PLAIN: Record<string, string> = { '\u2212': '-', '\u00a0': ' ', '²': '2', '…': '...' };

/** The report's English, with numbers as the other tables have them. */
const plainEnglish = () =>
  new Language({ ...ENGLISH, wording: { ...wording, numbers: { ...wording.numbers, group: '' } } });

/** The text and the tables of a part of the report, as paragraphs for the terminal. */
export function onScreen<Body>(blocksOf: (body: Body, language: Language) => Block[]): (body: Body) => string[] {
  return (body) => paragraphsOf(blocksOf(body, plainEnglish()));
}

function paragraphsOf(blocks: readonly Block[]): string[] {
  const plain = (text: string) => text.replace(/[\u2212\u00a0²…]/g, (letter) => PLAIN[letter]!);
  return blocks.flatMap((block) => {
    if (block.kind === 'table') return plain(tableOf(block));
    if (block.kind === 'heading') return block.text;
    return block.kind === 'paragraph'
      ? plain(block.text)
          .replace(/(.{1,110})(?: |$)/g, '$1\n')
          .trimEnd()
      : [];
  });
}

function tableOf({ columns, rows }: Table): string {
  const headings = columns.map(({ label, unit }) => (unit ? `${label}, ${unit}` : label));
  const left = [...columns.keys()].filter((index) => columns[index]!.align === 'left');
  return table([headings, ...rows.map(({ cells }) => cells.map(({ text }) => text))], left);
}
