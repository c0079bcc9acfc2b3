import { useState } from 'preact/hooks';
import { formatPath, type Path } from '../../input/path.js';
import { foldCase } from '../../input/suggest.js';
import { type Named, referencesTo } from '../../workbench/shape.js';
import { edit, form, outline, set } from '../state/edits.js';
import { words } from '../words.js';
import { useDraft } from './inputs.js';
import { goToField } from './navigation.js';
import { dataAt, namesOf, treeAt } from './parts.js';

const namesBeside = (path: Path) => (path[0] === 'zones' ? namesOf('zones') : Object.keys(treeAt(path.slice(0, -1))));

/** A name that no other in that list has. */
export function freshName(stem: string, taken: readonly string[]): string {
  let number = 1;
  while (taken.some((name) => foldCase(name) === foldCase(`${stem} ${number}`))) number++;
  return `${stem} ${number}`;
}

async function rename(path: Path, name: string, references: Path[]): Promise<void> {
  const place = namesBeside(path).indexOf(String(path.at(-1)));
  await edit({ kind: 'rename', path, name, references });
  // A name that is a whole number sorts first, which would leave the cursor in another entry.
  const now = namesBeside(path).indexOf(name);
  if (path[0] !== 'zones' && now >= 0 && now !== place) goToField(formatPath(path.with(-1, name)));
}

/** The key of an entry, or the name of a zone. What refers to it follows, once the field is left. */
export function NameInput({ path }: { path: Path }) {
  const draft = useDraft();
  const [isRefused, setRefused] = useState(false);
  const isZone = path[0] === 'zones';
  const name = String((isZone ? dataAt(path) : path.at(-1)) ?? '');
  const commit = () => {
    const wanted = draft.text?.trim() ?? name;
    const isTaken = namesBeside(path).some((other) => other !== name && foldCase(other) === foldCase(wanted));
    setRefused(wanted !== name && (isTaken || wanted === ''));
    if (wanted !== name && wanted !== '' && !isTaken) {
      const isSection = isZone || path.length === 2;
      const references = isSection ? referencesTo(path[0] as Named, name, form.value!, outline.value.data) : [];
      if (name === '') set(path, wanted);
      else rename(path, wanted, references);
    }
    draft.drop();
  };
  return (
    <>
      <span class="input name">
        <input
          type="text"
          data-name={formatPath(path)}
          aria-label={words.value.forms.name}
          autocomplete="off"
          spellcheck={false}
          value={draft.text ?? name}
          onInput={({ currentTarget }) => draft.write(currentTarget.value)}
          onBlur={() => draft.text !== undefined && commit()}
          onKeyDown={(event) => (event.key === 'Enter' ? commit() : draft.text !== undefined && draft.undo(event))}
        />
      </span>
      {isRefused && (
        <small class="error" role="alert">
          {words.value.forms.nameRefused}
        </small>
      )}
    </>
  );
}
