import type { Notice } from '../input/problem.js';
import type { Traced } from '../ledger/traced.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Method } from '../rules/keywords.js';
import type { StudyFile } from './file.js';

/** What every part of a study works from. */
export interface Setting {
  building: ResolvedBuilding;
  file: StudyFile;
  /** Of the needs in the stated use. */
  method: Method;
  /** Each part counts its own calculations. */
  onProgress?: (done: number, total: number) => void;
}

/** The ids of a part's figures start with its key in the result. */
export interface Found<Body> {
  figures: Traced<Body>;
  notices: Notice[];
}
