import { formatPath, parsePath } from '../../input/path.js';
import { isMap, type Tree, valueAt } from '../../input/tree.js';
import { outlineOf } from '../outline.js';
import { type Edit, edited } from './edit.js';
import { movesNothing, shifted } from './shifts.js';

/** A building file after some edits, or null if one of them cannot be made. */
export function editedBuilding(text: string, edits: readonly Edit[]) {
  const after = edits.reduce<string | null>(withItsSequels, text.trim() === '' ? 'format: 1\n' : text);
  return after === null ? null : { text: after, outline: outlineOf(after) };
}

const inDoubleQuotes = (path: string) => path.replace(/\[(["'])(.*?)\1\]/g, (_, __, key) => `[${JSON.stringify(key)}]`);

const made = (text: string | null, edit: Edit) => text && edited(text, edit);

function withItsSequels(before: string | null, edit: Edit): string | null {
  const after = made(before, edit);
  if (!after || movesNothing(edit)) return after;
  return followingImprovements(outlineOf(after), edit).reduce<string | null>(made, after);
}

/**
 * An improvement names what it changes by its place, which another row takes after a removal or a move. These edits keep
 * each on its own part, and remove the changes to a row that is gone. `data` is the file after the edit.
 */
function followingImprovements(data: Tree | null, edit: Edit): Edit[] {
  const improvements = Array.isArray(data?.improvements) ? data.improvements : [];
  return improvements.flatMap((improvement, index) => {
    const changes = valueAt(improvement, ['changes']);
    const at = (key: string) => ['improvements', index, 'changes', key];
    const rename = (key: string, name: string): Edit => ({ kind: 'rename', path: at(key), name, references: [] });
    const [leaving, arriving]: [Edit[], Edit[]] = [[], []];
    for (const key of Object.keys(isMap(changes) ? changes : {})) {
      const before = parsePath(inDoubleQuotes(key));
      const after = shifted(before, edit);
      if (!after && typeof edit.path.at(-1) === 'number') leaving.push({ kind: 'set', path: at(key) });
      if (!after || after === before) continue;
      // By way of a spare name, since two may change places.
      leaving.push(rename(key, `moving ${key}`));
      arriving.push(rename(`moving ${key}`, formatPath(after)));
    }
    return [...leaving, ...arriving];
  });
}
