import { type Notice, refuse } from './problem.js';

export type TextSource = string | Uint8Array | ArrayBuffer;

/** The size limit of every input file. */
export const LARGEST_FILE_BYTES = 8_000_000;
/** A report holds its inputs and all their results. */
export const LARGEST_REPORT_BYTES = 100_000_000;

export function isTextSource(source: unknown): source is TextSource {
  return typeof source === 'string' || ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
}

/** Decodes a file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(source: TextSource, file: string | undefined, mostBytes = LARGEST_FILE_BYTES) {
  const { text, notices } = decodeKeepingLineEnds(source, file, mostBytes);
  return { text: text.replace(/\r\n?/g, '\n'), notices };
}

/** For large files, since replacing millions of line ends takes ten times the memory of the text. */
export function decodeKeepingLineEnds(
  source: TextSource,
  file: string | undefined,
  mostBytes: number,
): { text: string; notices: Notice[] } {
  if (!isTextSource(source)) {
    refuse({ file, cause: 'The input is neither text nor bytes.', remedy: 'Pass the contents of the file.' });
  }
  const content = typeof source === 'string' ? source : new Uint8Array(source);
  checkSize(content, file, mostBytes);
  const unicode = typeof content === 'string' ? content : decodeUnicode(content);
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and loses dashes and curly quotes.
  const text = unicode ?? new TextDecoder('windows-1252').decode(content as Uint8Array, { stream: true });
  if (text.includes('\0')) {
    refuse({ file, line: 1, cause: 'The file is not text.', remedy: 'Unpack it, or save it as UTF-8 text.' });
  }
  const message = 'The file is not UTF-8 and was read as Windows-1252. Save it as UTF-8 if names look wrong.';
  return {
    text: text.replace(/^\uFEFF+/, ''),
    notices: unicode === undefined ? [{ code: 'legacy-encoding', level: 'note', file, message }] : [],
  };
}

export function checkSize({ length }: { length: number }, file: string | undefined, mostBytes: number): void {
  if (length <= mostBytes) return;
  const cause = `The file is larger than the limit of ${mostBytes / 1e6} MB.`;
  refuse({ file, cause, remedy: 'Check that it is the right file.' });
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  // Our formats start with an ASCII character, so a zero byte gives UTF-16 away even without a mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
