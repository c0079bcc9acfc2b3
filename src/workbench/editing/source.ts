import {
  type Document,
  isCollection,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  parseDocument,
  stringify,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Path } from '../../input/path.js';
import { foldCase } from '../../input/suggest.js';
import { isTree } from '../../input/tree.js';

export interface Splice {
  from: number;
  to: number;
  insert: string;
}

export type Collection = YAMLMap.Parsed | YAMLSeq.Parsed;

/** A key with its value, or an item of a list. It starts at the key or the dash. */
export interface Member {
  parent: Collection;
  index: number;
  key: ParsedNode | null;
  node: ParsedNode;
  start: number;
  end: number;
}

export const isBlock = (node: unknown): node is Collection => isCollection(node) && !node.flow;

/** A YAML or JSON text, with the place of every value in it. */
export class Source {
  readonly document: Document.Parsed;
  private readonly isJson: boolean;

  constructor(readonly text: string) {
    this.document = parseDocument(text, { merge: true, uniqueKeys: false });
    this.isJson = /^\s*\{\s*["}]/.test(text);
  }

  /** The members along a path, as far as the text spells it out. */
  chain(path: Path): Member[] {
    const chain: Member[] = [];
    for (const key of path) {
      const parent = chain.at(-1)?.node ?? this.document.contents;
      if (!isCollection(parent)) break;
      const index = isMap(parent) ? indexOfKey(parent as YAMLMap.Parsed, key) : Number(key);
      if (!parent.items[index]) break;
      chain.push(this.member(parent as Collection, index));
    }
    return chain;
  }

  member(parent: Collection, index: number): Member {
    if (isSeq(parent)) {
      const node = parent.items[index]!;
      const before = index === 0 ? parent.range[0] : this.endOf(parent.items[index - 1]!);
      const start = parent.flow ? node.range[0] : this.find('-', before);
      return { parent, index, key: null, node, start, end: this.endOf(node) };
    }
    const { key, value } = parent.items[index]!;
    return { parent, index, key, node: value ?? key, start: key.range[0], end: this.endOf(value ?? key) };
  }

  /** Without the comments and line ends that follow it. */
  endOf(node: ParsedNode): number {
    if (!isBlock(node)) return this.text.slice(0, node.range[1]).trimEnd().length;
    return this.member(node, node.items.length - 1).end;
  }

  /** The next such sign that is not in a comment. */
  find(sign: string, from: number): number {
    let offset = from;
    while (offset < this.text.length && this.text[offset] !== sign) {
      offset = this.text[offset] === '#' ? this.lineEnd(offset) : offset + 1;
    }
    return offset;
  }

  lineStart(offset: number): number {
    return this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  column(offset: number): number {
    return offset === 0 ? 0 : offset - this.lineStart(offset);
  }

  /** A value on one line. */
  inline(value: unknown): string {
    if (this.isJson || (typeof value === 'string' && value.includes('\n'))) return JSON.stringify(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.inline(item)).join(', ')}]`;
    if (!isTree(value)) return stringify([value], { collectionStyle: 'flow', lineWidth: 0 }).slice(2, -3);
    const pairs = Object.entries(value).map(([key, item]) => `${this.inline(key)}: ${this.inline(item)}`);
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }

  /** A value over several lines, of which all but the first are indented. */
  block(value: unknown, column: number): string {
    if (!wantsBlock(value)) return this.inline(value);
    const lines = Object.entries(value).map(([key, item]) =>
      this.entry(Array.isArray(value) ? Number(key) : key, item, column),
    );
    return lines.join(newLine(column));
  }

  /** A member of a block. */
  entry(key: string | number, value: unknown, column: number): string {
    const start =
      typeof key === 'number' ? '- ' : `${this.inline(key)}:${wantsBlock(value) ? newLine(column + 2) : ' '}`;
    return start + this.block(value, column + 2);
  }

  spliced(splices: readonly Splice[]): string {
    return splices
      .toSorted((first, second) => second.from - first.from)
      .reduce((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), this.text);
  }
}

export const newLine = (column: number) => `\n${' '.repeat(column)}`;

/** Lists of numbers or names read best on one line. */
export function wantsBlock(value: unknown): value is object {
  return Array.isArray(value) ? value.some(isTree) : isTree(value) && Object.keys(value).length > 0;
}

/** A file may have a key in another letter case. */
export function keyAmong(keys: readonly string[], key: string | number): number {
  const exact = keys.indexOf(String(key));
  return exact >= 0 ? exact : keys.map(foldCase).indexOf(foldCase(String(key)));
}

function indexOfKey({ items }: YAMLMap.Parsed, wanted: string | number): number {
  return keyAmong(
    items.map(({ key }) => (isScalar(key) ? String(key.source) : '')),
    wanted,
  );
}
