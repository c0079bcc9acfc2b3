import { locationPrefix, type Notice } from '../input/problem.js';
import type { Basis } from '../result/result.js';

/** Keeps control characters in users' names from acting on the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

/** A file's text must not be able to pass for a line of ours. */
export const oneLine = (text: string) => text.replace(/\s+/g, ' ');

/** Prints a command's result, as JSON or for a person, and its notices on standard error. */
export function print(result: { notices: Notice[] }, flags: { json?: boolean }, paragraphs: () => string[]): void {
  for (const notice of result.notices) {
    process.stderr.write(printable(`${notice.level}: ${locationPrefix(notice)}${notice.message}\n`));
  }
  if (!flags.json && result.notices.length > 0) process.stderr.write('\n');
  process.stdout.write(`${flags.json ? JSON.stringify(result, null, 2) : printable(paragraphs().join('\n\n'))}\n`);
}

export function title({ building, weather, rules }: Basis, what: string): string {
  const year = weather.generated ? 'a generated year' : weather.source;
  return `${building}: ${what}\nWeather: ${weather.name} (${year}). Rules: ${rules}.`;
}

/** Columns line up on the right, except those listed. */
export function table(rows: readonly (readonly string[])[], leftColumns: readonly number[] = [0]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const pad = (cell: string, column: number) =>
    leftColumns.includes(column) ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function fixed(value: number | null | undefined, decimals = 0): string {
  return value === null || value === undefined ? '-' : value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

export function signed(value: number | null | undefined, decimals = 0): string {
  const text = fixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}
