import { isAlias, isCollection, isMap, isScalar, isSeq, type Node, visit } from 'yaml';
import type { Path } from '../../input/path.js';
import { type Collection, isBlock, type Member, newLine, type Source, type Splice, wantsBlock } from './source.js';

// The smallest changes to a text that make an edit, so that its comments and layout stay.

const at = (offset: number, insert: string): Splice => ({ from: offset, to: offset, insert });

/** A value inside the keys and lists that lead to it. */
const nested = (path: Path, value: unknown) =>
  path.reduceRight((inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }), value);

export function setting(source: Source, path: Path, value: unknown): Splice[] {
  const chain = source.chain(path);
  const [last, rest] = [chain.at(-1), path.slice(chain.length)];
  const parent = last?.node ?? source.document.contents;
  const [key, ...deeper] = rest;
  const takesKey = key !== undefined && (typeof key === 'number' ? isSeq(parent) : isMap(parent));
  // An empty one is written anew, so that it grows as a block.
  if (last && (!takesKey || (parent as Collection).items.length === 0))
    return replacing(source, last, nested(rest, value));
  return adding(source, parent as Collection, key!, nested(deeper, value));
}

function replacing(source: Source, { parent, key, node, start, end }: Member, value: unknown): Splice[] {
  const from = key ? source.find(':', key.range[1]) + 1 : parent.flow ? start : start + 1;
  const isEmpty = end <= from;
  if (parent.flow || (!isBlock(node) && !wantsBlock(value))) {
    return [
      isEmpty ? at(from, ` ${source.inline(value)}`) : { from: node.range[0], to: end, insert: source.inline(value) },
    ];
  }
  const column = source.column(start) + 2;
  const [block, to] = [source.block(value, column), Math.max(from, end)];
  // A comment after a key stays on its line.
  const comment = key && isBlock(node) ? /\s#.*/.exec(source.text.slice(from, source.lineEnd(from)))?.[0] : '';
  if (!key || !wantsBlock(value)) return [{ from, to, insert: ` ${block}${comment ?? ''}` }];
  const lineEnd = source.lineEnd(to);
  return [{ from, to: lineEnd, insert: (comment || source.text.slice(to, lineEnd)) + newLine(column) + block }];
}

function adding(source: Source, parent: Collection, key: string | number, value: unknown): Splice[] {
  const inline = (typeof key === 'number' ? '' : `${source.inline(key)}: `) + source.inline(value);
  if (parent.items.length === 0) return [at(parent.range[0] + 1, inline)];
  const last = source.member(parent, parent.items.length - 1);
  if (parent.flow) {
    const hasOwnLine = source.text.slice(source.lineStart(last.start), last.start).trim() === '';
    return [at(last.end, `,${hasOwnLine ? newLine(source.column(last.start)) : ' '}${inline}`)];
  }
  const column = source.column(last.start);
  return [at(source.lineEnd(last.end), newLine(column) + source.entry(key, value, column))];
}

export function removing(source: Source, path: Path): Splice[] {
  const chain = source.chain(path);
  if (chain.length < path.length) return [];
  const member = chain.at(-1)!;
  const { parent, index, key, node, start, end } = member;
  const { text } = source;
  if (parent.items.length === 1) {
    const empty = isSeq(parent) ? [] : {};
    return chain.length > 1 ? replacing(source, chain.at(-2)!, empty) : [{ from: start, to: end, insert: '{}' }];
  }
  if (parent.flow) {
    if (index === parent.items.length - 1) {
      const before = source.member(parent, index - 1).end;
      return [{ from: text.slice(before, start).includes('#') ? start : before, to: end, insert: '' }];
    }
    const comma = source.find(',', end) + 1;
    return [{ from: start, to: comma + /^\s*/.exec(text.slice(comma))![0].length, insert: '' }];
  }
  const lineEnd = source.lineEnd(end);
  // The comments of a part go with it, but one beside a single value may be about its neighbours too.
  const comment = key && !isCollection(node) ? text.slice(end, lineEnd).trim() : '';
  if (comment) return [{ from: start, to: lineEnd, insert: comment }];
  const lineStart = source.lineStart(start);
  if (text.slice(lineStart, start).trim() === '') return [{ from: lineStart, to: lineEnd + 1, insert: '' }];
  // The first key of an item shares its line with the dash.
  return [{ from: start, to: lineEnd + /^\s*/.exec(text.slice(lineEnd))![0].length, insert: '' }];
}

/** Swaps an item with the next, each with the comment beside it. */
export function swapping(source: Source, path: Path): Splice[] {
  const { parent, index } = source.chain(path).at(-1)!;
  const places = [index, index + 1].map((each) => {
    const { start, end } = source.member(parent, each);
    return { from: start, to: parent.flow ? end : source.lineEnd(end) };
  });
  return places.map((place, which) => ({
    ...place,
    insert: source.text.slice(places[1 - which]!.from, places[1 - which]!.to),
  }));
}

/** Gives a key, and the values that refer to it, a new name. */
export function renaming(source: Source, path: Path, name: string, references: readonly Path[]): Splice[] {
  const nodeAt = (each: Path) => source.chain(each)[each.length - 1];
  const nodes = [nodeAt(path)?.key, ...references.map((each) => nodeAt(each)?.node)].filter((node) => isScalar(node));
  return nodes.map(({ range }) => ({ from: range[0], to: range[1], insert: source.inline(name) }));
}

/** Writes out the aliases that tie a value to others, so that a form changes only the field that it shows. */
export function detaching(source: Source, path: Path): Splice[] {
  const chain = source.chain(path);
  const tied = new Set<unknown>(chain.map(({ node }) => node));
  if (chain.length === path.length) visit(chain.at(-1)!.node, { Node: (_, node) => void tied.add(node) });
  const splices: Splice[] = [];
  visit(source.document, (_, node) => {
    if (!isAlias(node)) return;
    const target = node.resolve(source.document) as Node;
    if (!tied.has(node) && !tied.has(target)) return;
    const [from, to] = node.range!;
    splices.push({ from, to, insert: source.inline(target.toJS(source.document)) });
  });
  return splices;
}
