import { formatPath, type Path } from '../../input/path.js';
import { InputError, quote, refuse } from '../../input/problem.js';
import { isTree, valueAt } from '../../input/tree.js';
import { pathOf } from '../../model/changes.js';
import { defaultTaken } from '../../model/resolve/entry.js';
import type { Building } from '../../model/schema/building.js';
import { LIBRARY } from '../../rules/library.js';
import type { Setting } from '../part.js';
import { MODES, type Mode, type RangePlan } from './schema.js';

/** New values by their paths in the building file. */
export type Changes = Record<string, unknown>;

/** One number that moves some values of the building. */
export interface Range {
  name: string;
  mode: Mode;
  low: number;
  high: number;
  /** The number that leaves the building as it is, if any does. */
  own: number | null;
  /** `before` is a number, or the hours of a schedule. */
  targets: { path: string; before: unknown; isDefault: boolean }[];
  /** In the study file. */
  place: Path;
}

type Fail = (cause: string, remedy: string) => never;

const MOST_TARGETS = 20_000;

/** Finds what each input of a study's part moves. */
export function rangesOf(plans: readonly RangePlan[], part: string, { building, file }: Setting): Range[] {
  const { description } = building;
  const taken = new Set<string>();
  const holders = new Set<string>();
  return plans.map((plan, index) => {
    const place = [part, 'inputs', index];
    const fail: Fail = (cause, remedy) => refuse({ ...file.locate([...place, 'path']), cause, remedy });
    const mode = MODES.find((each) => plan[each])!;
    const texts = [plan.path].flat();
    const targets = texts
      .flatMap((text) => expanded(text, description, fail))
      .map((path) => {
        const text = formatPath(path);
        const above = path.map((_, depth) => formatPath(path.slice(0, depth + 1)));
        if (holders.has(text) || above.some((each) => taken.has(each)))
          fail(`${text} is moved twice, and would count twice.`, 'Give it one range.');
        if (taken.add(text).size > MOST_TARGETS) fail(`The inputs move over ${MOST_TARGETS} values.`, 'Move fewer.');
        for (const each of above) holders.add(each);
        return targetAt(path, mode, description, fail);
      });
    const [low, high] = plan[mode] as [number, number];
    const [{ before }] = targets as [Range['targets'][number]];
    const shared = typeof before === 'number' && targets.every((each) => each.before === before) ? before : null;
    const own = { value: shared, factor: 1, offset: 0 }[mode];
    return { name: plan.name ?? texts.join(', '), mode, low, high, own, targets, place };
  });
}

/** The changes that set each range to its number. Null leaves one alone. */
export function changesAt(ranges: readonly Range[], numbers: readonly (number | null)[]): Changes {
  return Object.fromEntries(
    ranges.flatMap(({ mode, targets }, index) => {
      const number = numbers[index] ?? null;
      if (number === null) return [];
      // Rounded, so that 1.1 times 0.3 is written as 0.33.
      const move = (value: number) => Number((mode === 'factor' ? value * number : value + number).toPrecision(14));
      return targets.map(({ path, before }) => [path, mode === 'value' ? number : mapNumbers(before, move)]);
    }),
  );
}

/** Places the problems of a changed building in the study file. */
export function refusedAt({ file }: Setting, place: Path, when: string, problems: InputError['problems']): InputError {
  return new InputError(
    problems.map(({ path, cause, remedy }) => ({
      ...file.locate(place),
      cause: `${when}, the building is refused${path ? ` at ${path}` : ''}: ${cause}`,
      remedy,
    })),
  );
}

function mapNumbers(node: unknown, move: (value: number) => number): unknown {
  if (typeof node === 'number') return move(node);
  if (Array.isArray(node)) return node.map((item) => mapNumbers(item, move));
  if (!isTree(node)) return node;
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, mapNumbers(child, move)]));
}

/** With [*], the items that have a value there. */
function expanded(text: string, description: Building, fail: Fail): Path[] {
  const [first, ...rest] = text
    .split('[*]')
    .map((piece) => pathOf(piece) ?? fail(`${quote(text)} is no path.`, 'Write it as zones[0].elements[1].area.'));
  if (rest.length === 0) return [first!];
  const paths = rest.reduce<Path[]>(
    (found, tail) =>
      found.flatMap((head) => {
        const list = valueAt(description, head);
        const keys = Array.isArray(list) ? [...list.keys()] : isTree(list) ? Object.keys(list) : [];
        return keys.map((key) => [...head, key, ...tail]);
      }),
    [first!],
  );
  const there = paths.filter((path) => (valueAt(description, path) ?? defaultAt(description, path)) !== undefined);
  return there.length > 0 ? there : fail(`The building has nothing at ${quote(text)}.`, 'Correct the path.');
}

function defaultAt(description: Building, path: Path): number | undefined {
  const [holder, key] = [valueAt(description, path.slice(0, -1)), String(path.at(-1))];
  if (!isTree(holder)) return undefined;
  const entry = path[0] === 'materials' ? LIBRARY.materials[String(holder.library)]?.value : undefined;
  const value = defaultTaken(holder, key)?.value ?? valueAt(entry, [key]);
  return typeof value === 'number' ? value : undefined;
}

function targetAt(path: Path, mode: Mode, description: Building, fail: Fail): Range['targets'][number] {
  const [text, stated] = [formatPath(path), valueAt(description, path)];
  const before = stated ?? defaultAt(description, path);
  if (path[0] === 'improvements') fail('Improvements have no part in these results.', 'Remove this input.');
  if (typeof before === 'string' && Object.hasOwn(description.schedules ?? {}, before)) {
    const remedy = `Give the path ${formatPath(['schedules', before])}, with a factor or an offset.`;
    fail(`${text} follows a schedule.`, remedy);
  }
  const isHours = Array.isArray(before) && before.every((item) => typeof item === 'number' || item === 'off');
  const isSeries = isHours || (path[0] === 'schedules' && path.length > 1 && isTree(before));
  if (isSeries && mode === 'value') fail(`${text} holds many values.`, 'Move them all by a factor or an offset.');
  if (isTree(before) && !isSeries) fail(`${text} is not a number.`, 'Give the path of one of its numbers.');
  if (mode !== 'value' && !isSeries && typeof before !== 'number') {
    const remedy = 'Correct the path, state a number there, or give the range as "value".';
    fail(`The building has no number at ${text}, nor a default that could be moved.`, remedy);
  }
  return { path: text, before, isDefault: stated === undefined && before !== undefined };
}
