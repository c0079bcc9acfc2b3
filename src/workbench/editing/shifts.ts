import type { Path } from '../../input/path.js';
import type { Edit } from './edit.js';

const isWithin = (path: Path, part: Path) => part.every((key, index) => key === path[index]);

export const isZoneName = (path: Path) => typeof path.at(-2) === 'number';

export const movesNothing = (edit: Edit) => edit.kind === 'set' && edit.value !== undefined;

/** Where a part stands after an edit, which may move, rename or remove it. Undefined if it is gone. */
export function shifted(path: Path, edit: Edit): Path | undefined {
  const depth = edit.path.length - 1;
  const [own, edited] = [path[depth], edit.path[depth]];
  if (movesNothing(edit) || own === undefined || !isWithin(path, edit.path.slice(0, depth))) return path;
  if (edit.kind === 'rename') return own === edited && !isZoneName(edit.path) ? path.with(depth, edit.name) : path;
  if (edit.kind === 'swap') {
    const step = Number(own) - Number(edited);
    return step === 0 || step === 1 ? path.with(depth, Number(edited) + 1 - step) : path;
  }
  // A key that was emptied can be given again, but not what was under it.
  if (own === edited) return typeof own === 'string' && path.length === edit.path.length ? path : undefined;
  return typeof own === 'number' && own > Number(edited) ? path.with(depth, own - 1) : path;
}

/** An edit that was meant for the file as it stood before another. */
export function rebased(edit: Edit, earlier: Edit): Edit[] {
  const path = shifted(edit.path, earlier);
  if (!path) return [];
  if (edit.kind !== 'rename') return [{ ...edit, path }];
  const references = edit.references.map((each) => shifted(each, earlier)).filter((each) => each !== undefined);
  return [{ ...edit, path, references }];
}
