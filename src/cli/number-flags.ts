import { InvalidArgumentError } from 'commander';

/** Reads a flag's number. Its range is for the function behind the command to check. */
export function anyNumber(text: string): number {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 2.5.');
}

export const wholeNumber = (least: number, most: number, remedy: string) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(remedy);
};

export const threadCount = wholeNumber(1, 256, 'Give a whole number from 1 to 256.');
