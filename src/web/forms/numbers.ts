import { readingsOf } from '../../input/table/numbers.js';
import type { ShapeOf } from '../../workbench/shape.js';

/** A value as a field shows it, in the reader's decimal mark. */
export function typedForm(value: unknown, decimalMark: string): string {
  if (Array.isArray(value)) return value.map((item) => typedForm(item, decimalMark)).join(' ');
  if (typeof value === 'number') return String(value).replace('.', decimalMark);
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '');
}

/** Either mark is taken. Where the other one could part thousands, as in 1,250, the text is no number. */
function numberIn(text: string, decimalMark: string): number | undefined {
  const { point, comma } = readingsOf(text.replace(/[.,]$/, ''));
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (!text.includes(decimalMark)) return undefined;
  return decimalMark === ',' ? comma : point;
}

export function isAmbiguous(text: string, decimalMark: string): boolean {
  return readingsOf(text).point !== undefined && numberIn(text, decimalMark) === undefined;
}

/** What is no number goes into the file as it was typed, where the engine takes it for a name or explains it. */
export function valueTyped(typed: string, { many }: ShapeOf<'number'>, decimalMark: string): unknown {
  const text = typed.trim();
  const single = many === 'only' ? undefined : numberIn(text, decimalMark);
  if (single !== undefined || !many) return single ?? text;
  const items = text.split(/[,;]?\s+|;/).map((item) => numberIn(item, decimalMark) ?? item);
  const isList = items.length > 1 && items.every((item) => typeof item === 'number' || item === 'off');
  return many === 'only' || isList ? items : text;
}
