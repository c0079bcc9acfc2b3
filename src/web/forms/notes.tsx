import { formatPath, type Path } from '../../input/path.js';
import type { Remark } from '../../workbench/voice.js';
import { Level } from '../views/remarks.js';
import { hasErrors, type Part } from './parts.js';

const notesId = (path: Path) => `notes-${encodeURIComponent(formatPath(path))}`;

/** What ties a control to its place in the file, its hint and its errors. */
export function described({ path, label, hint }: Part) {
  return {
    'data-path': formatPath(path),
    'data-hint': hint,
    'aria-label': label,
    'aria-description': hint,
    'aria-invalid': hasErrors(path),
    'aria-describedby': hasErrors(path) ? notesId(path) : undefined,
  };
}

/** Errors and warnings, in place. */
export function Notes({ path, remarks, label }: { path: Path; remarks: readonly Remark[]; label?: string }) {
  if (remarks.length === 0) return null;
  return (
    <div id={notesId(path)} class="notes">
      {remarks.map(({ level, message }, index) => (
        <p key={index} class={level}>
          <Level level={level} />
          <span>
            {label && <b>{label}: </b>}
            {message}
          </span>
        </p>
      ))}
    </div>
  );
}
