import type { Path } from '../../input/path.js';
import type { Notice } from '../../input/problem.js';

/** A notice that has a path but no file and line yet. A warning unless it says otherwise. */
export type Doubt = [code: string, path: Path, message: string, level?: Notice['level']];

export type Doubts = Generator<Doubt, void>;

/** A computed number inside a message. */
export const short = (value: number) => Number(value.toPrecision(3));
