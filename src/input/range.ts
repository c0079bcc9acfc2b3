import * as z from 'zod';

/** A number within bounds, both included. */
export function between(least: number, most: number): z.ZodNumber {
  return z.number().check(z.gte(least), z.lte(most));
}

/** One such number for each month, from January. */
export function twelve(least: number, most: number): z.ZodArray<z.ZodNumber> {
  return z.array(between(least, most)).length(12);
}
