import { signal } from '@preact/signals';
import { formatPath, type Path, parsePath } from '../../input/path.js';
import type { Edit } from '../../workbench/editing/edit.js';
import { movesNothing, shifted } from '../../workbench/editing/shifts.js';
import { opened } from './work.js';

/** Each is told of every edit that the forms make. */
export const followers: ((edit: Edit) => void)[] = [];

/** What the forms remember of the parts of a building. It stays with a part that moves. */
class ByPlace<Value> {
  private readonly values = signal(new Map<string, Value>());

  constructor() {
    followers.push((edit) => this.follow(edit));
    opened.subscribe(() => {
      this.values.value = new Map();
    });
  }

  at(path: Path): Value | undefined {
    return this.values.value.get(formatPath(path));
  }

  set(path: Path, value: Value): void {
    this.values.value = new Map(this.values.peek()).set(formatPath(path), value);
  }

  private follow(edit: Edit): void {
    if (movesNothing(edit)) return;
    const moved = [...this.values.peek()].flatMap(([place, value]) => {
      const path = shifted(parsePath(place), edit);
      return path ? [[formatPath(path), value] as const] : [];
    });
    this.values.value = new Map(moved);
  }
}

/** Choices between alternatives, for as long as the file has no value to show them. */
export const chosen = new ByPlace<string>();
export const unfolded = new ByPlace<boolean>();
/** A row of each table, whose page is the one shown. */
export const rowInSight = new ByPlace<number>();
