import * as z from 'zod';
import { oneOf } from '../input/choices.js';
import { type InputDocument, readDocument } from '../input/document.js';
import type { Path } from '../input/path.js';
import { type Fault, type Notice, quote, refuse, refuseAny } from '../input/problem.js';
import { between } from '../input/range.js';
import { parseOrRefuse } from '../input/schema-faults.js';
import { foldCase, matcher, suggest } from '../input/suggest.js';
import { decodeText, isTextSource } from '../input/text.js';
import { Tidier } from '../input/tidy.js';
import { isMap } from '../input/tree.js';
import { type End, type Link, lumped, type Network, type Signal, signalAt } from '../network/network.js';
import { undefinedNodes } from '../network/state-space.js';
import { MOST_STATES, type Subject, uniqueNames } from './subject.js';

const MOST_CONDUCTANCES = 5000;
const MOST_INPUTS = 100;

const name = z.union([z.string().min(1).max(200), z.number()]);
const heatCapacity = z
  .union([z.literal(0), between(1e-9, 1e15)])
  .optional()
  .describe('J/K: 0, or from 1e-9 to 1e15.');
const daily = (value: z.ZodNumber) =>
  z
    .union([value, z.array(value).length(24)])
    .optional()
    .describe('For the periodic day: a number, or 24 hourly values.');

const listSchema = z.strictObject({
  format: z.literal(1),
  name: name.optional(),
  nodes: z.array(z.strictObject({ name, heatCapacity })).min(1).max(MOST_STATES),
  temperatures: z
    .array(z.strictObject({ name, value: daily(between(-273, 2000)) }))
    .max(MOST_INPUTS)
    .optional(),
  sources: z
    .array(
      z.strictObject({
        name,
        into: z.union([name, z.record(z.string(), between(-1e6, 1e6))]).describe("A node, or each node's share."),
        value: daily(between(-1e10, 1e10)),
      }),
    )
    .max(MOST_INPUTS)
    .optional(),
  conductances: z
    .array(
      oneOf(
        ['conductance', 'resistance'],
        z.strictObject({
          name: name.optional(),
          from: name,
          to: name,
          conductance: between(1e-12, 1e12).optional().describe('W/K.'),
          resistance: between(1e-12, 1e12).optional().describe('K/W.'),
          oneWay: z.boolean().optional(),
          heatCapacity,
        }),
      ),
    )
    .max(MOST_CONDUCTANCES)
    .optional(),
  outputs: z.array(name).min(1).max(MOST_STATES).optional(),
});

type List = z.output<typeof listSchema>;

/** Tells a list of nodes from a building, which as a rule need not be parsed for that. */
export function isList(source: unknown, file: string | undefined): boolean {
  if (isTextSource(source) && !/nodes|conductances/i.test(decodeText(source, file).text)) return false;
  const data = isTextSource(source) ? readDocument(source, file).data : source;
  const keys = isMap(data) ? Object.keys(data).map(foldCase) : [];
  return !keys.includes('zones') && keys.some((key) => key === 'nodes' || key === 'conductances');
}

export function listSubject(document: InputDocument): Subject {
  const { locate } = document;
  const list = parseOrRefuse(listSchema, new Tidier(document).tidy(document.data, listSchema), locate);
  const faults: Fault[] = [];
  const network = networkOf(list, faults);
  const values = dayOf(list, faults);
  refuseAny(faults, locate);

  const states = lumped(network).nodes.filter((node) => node.heatCapacity > 0).length;
  if (states > MOST_STATES) {
    const cause = `With its slabs cut into cells the network has ${states} states, past the limit of ${MOST_STATES}.`;
    refuse({ ...locate(['conductances']), cause, remedy: 'Join like slabs into one, or divide the network.' });
  }
  const lost = undefinedNodes(network).map((node) => ({
    path: ['nodes', node],
    cause: `${quote(network.nodes[node]!.name)} has no temperature: it stores no heat, and nothing leads to it from a node that does or from a given temperature.`,
    remedy: 'Give it a heatCapacity or a conductance, or remove it.',
  }));
  refuseAny(lost, locate);

  const linked = new Set(network.links.flatMap(({ from, to }) => [from, to].map((end) => 'input' in end && end.input)));
  const unused = (list.temperatures ?? []).flatMap((given, input): Notice[] => {
    const message = `No conductance leads to ${quote(String(given.name))}.`;
    return linked.has(input)
      ? []
      : [{ code: 'unused-input', level: 'warning', ...locate(['temperatures', input]), message }];
  });
  return {
    name: String(list.name ?? 'Network'),
    network,
    rooms: network.outputs.map(({ name, weights }, output) => ({
      name,
      node: weights[0]![0],
      output,
      isHeated: false,
    })),
    day: values && { date: null, values },
    locate,
    notices: [...document.notices, ...unused],
  };
}

function networkOf(list: List, faults: Fault[]): Network {
  const { temperatures = [], sources = [], conductances = [] } = list;
  const fault = (path: Path, cause: string, remedy: string) => void faults.push({ path, cause, remedy });
  for (const keys of [['nodes', 'temperatures', 'sources'], ['conductances']] as const) {
    const seen = new Set<string>();
    for (const key of keys) {
      for (const [index, { name }] of (list[key] ?? []).entries()) {
        if (name === undefined) continue;
        if (seen.has(String(name))) fault([key, index, 'name'], `${quote(String(name))} is used twice.`, 'Rename one.');
        seen.add(String(name));
      }
    }
  }
  const finder = (among: { name: string | number }[], what: string) => {
    const names = among.map((each) => String(each.name));
    const match = matcher(names);
    return (given: string | number, path: Path) => {
      const found = match(String(given));
      if (found !== undefined) return names.indexOf(found);
      // Looking for the nearest name is slow, and the first faults show the trouble.
      if (faults.length < 100)
        fault(path, `There is no ${what} ${quote(String(given))}.`, suggest(String(given), names));
      return undefined;
    };
  };
  const [nodeOf, endOf] = [finder(list.nodes, 'node'), finder([...list.nodes, ...temperatures], 'node or temperature')];
  const nodes = list.nodes.map((node) => ({ name: String(node.name), heatCapacity: node.heatCapacity ?? 0 }));
  const endAt = (place: number): End => (place < nodes.length ? { node: place } : { input: place - nodes.length });
  const unique = uniqueNames();

  const links = conductances.flatMap((given, index): Link[] => {
    const path = ['conductances', index];
    const [from, to] = [endOf(given.from, [...path, 'from']), endOf(given.to, [...path, 'to'])];
    if (from === undefined || to === undefined) return [];
    const { oneWay, heatCapacity, conductance = 1 / given.resistance! } = given;
    if (from === to) fault(path, 'Both of its ends are the same.', 'Correct one of them.');
    else if (to >= nodes.length && (oneWay || from >= nodes.length))
      fault(
        [...path, 'to'],
        'It ends at a given temperature, and so warms no node.',
        'Lead it to a node, or remove it.',
      );
    if (oneWay && heatCapacity) fault(path, 'A one-way flow cannot be a slab.', 'Remove oneWay or heatCapacity.');
    const name = unique(String(given.name ?? `${given.from}-${given.to}`));
    return [{ name, from: endAt(from), to: endAt(to), conductance, oneWay, heatCapacity }];
  });
  const heats = sources.map(({ name, into }, index): Signal => {
    const path = ['sources', index, 'into'];
    const shares = typeof into === 'object' ? Object.entries(into) : [[into, 1] as const];
    if (shares.length === 0) fault(path, 'It names no node.', 'Name the node that it heats.');
    return { name: String(name), unit: 'W', weights: shares.map(([node, share]) => [nodeOf(node, path) ?? 0, share]) };
  });
  // Without a choice, the nodes that store heat come first, since the first output is the one that is looked at.
  const shown =
    list.outputs?.map((output, index) => nodeOf(output, ['outputs', index]) ?? 0) ??
    [...nodes.keys()].sort(
      (first, second) => Math.sign(nodes[second]!.heatCapacity) - Math.sign(nodes[first]!.heatCapacity),
    );
  return {
    nodes,
    links,
    inputs: [...temperatures.map(({ name }) => ({ name: String(name), unit: 'C', weights: [] })), ...heats],
    outputs: [...new Set(shown)].map((node) => signalAt(node, nodes[node]!.name, 'C')),
  };
}

/** A source without a value is off. A temperature cannot be. */
function dayOf({ temperatures = [], sources = [] }: List, faults: Fault[]): number[][] | null {
  const values = [...temperatures, ...sources].map(({ value }) => value);
  if (values.every((value) => value === undefined)) return null;
  for (const [index, { value }] of temperatures.entries()) {
    const cause = 'It has no value for the periodic day, though other inputs have.';
    if (value === undefined) faults.push({ path: ['temperatures', index], cause, remedy: 'Add "value".' });
  }
  return values.map((value = 0) => (typeof value === 'number' ? Array<number>(24).fill(value) : value));
}
