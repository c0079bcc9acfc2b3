import { formatPath, type Path, parsePath } from '../../input/path.js';
import { type FormTab, formTab, picked, showPane } from '../state/layout.js';
import { rowInSight } from '../state/places.js';
import { treeAt } from './parts.js';

/** The keys of the file under each tab. Any other is under `more`. */
export const KEYS = {
  site: ['name', 'rules', 'dimensions', 'rotation', 'site'],
  constructions: ['constructions', 'materials', 'glazings'],
  zones: ['zones'],
  systems: ['systems'],
  certificate: ['certificate', 'limits', 'units', 'improvements', 'economics'],
};

export function tabOf([key, , inner]: Path): FormTab {
  if (key === 'zones' && inner === 'elements') return 'elements';
  return (Object.keys(KEYS) as (keyof typeof KEYS)[]).find((tab) => KEYS[tab].includes(String(key))) ?? 'more';
}

/** Puts the cursor in the first control of a part, or of the nearest part around it that is shown. */
export function focusOn(path: Path): void {
  for (const [depth, key] of path.entries()) {
    const owner = path.slice(0, depth);
    rowInSight.set(owner, typeof key === 'number' ? key : Object.keys(treeAt(owner)).indexOf(key));
  }
  requestAnimationFrame(() => {
    for (let length = path.length; length > 0; length--) {
      const part = document.querySelector(`[data-path="${CSS.escape(formatPath(path.slice(0, length)))}"]`);
      const control = part?.matches('input, select')
        ? part
        : (part?.querySelector('input, select') ?? part?.querySelector('button'));
      if (control instanceof HTMLElement) return control.focus();
    }
  });
}

export function goToField(text: string): void {
  const path = parsePath(text);
  const [key, place] = path;
  showPane('forms');
  formTab.value = tabOf(path);
  if (key === 'zones' && typeof place === 'number') picked.zones.value = place;
  if (key === 'constructions')
    picked.constructions.value = Math.max(0, Object.keys(treeAt([key])).indexOf(String(place)));
  focusOn(path);
}
