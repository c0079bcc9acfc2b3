/** A rule cannot be applied. `path` is the value of the building file that would let it, where there is one. */
export class Missing extends Error {
  constructor(
    readonly reason: 'valueMissing' | 'notCovered' | 'plantTooSmall' | 'plantOff' | 'treatedAir' | 'calibrated',
    readonly path: string | null,
  ) {
    super(`${reason}: ${path}`);
  }
}

/** The value, or what is missing for it. */
export function orMissing<Result>(compute: () => Result): Result | Missing {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Missing) return error;
    throw error;
  }
}
