// The self-contained build: the other takes whichever line breaker is installed, and an audit needs the same pages anywhere.
import pdfmake from 'pdfmake/build/pdfmake.js';
import fontFiles from 'pdfmake/build/vfs_fonts.js';
import type { Notice } from '../input/problem.js';
import type { View } from './view.js';

interface FileStore {
  sharedVirtualfs: { writeFileSync(name: string, content: string, encoding: string): void };
}

/** Gives pdfmake its Roboto from memory, and denies it the network. This build of it reads no files. */
export function preparePdfmake(): typeof pdfmake {
  for (const [name, content] of Object.entries(fontFiles)) {
    (pdfmake as unknown as FileStore).sharedVirtualfs.writeFileSync(name, content, 'base64');
  }
  pdfmake.addFonts({ Roboto: { normal: 'Roboto-Regular.ttf', bold: 'Roboto-Medium.ttf' } });
  pdfmake.setUrlAccessPolicy(() => false);
  return pdfmake;
}

/** Outside Latin, Greek, Cyrillic and the common punctuation and signs that Roboto has. */
const UNDRAWABLE =
  /[^ -~\u00a0-\u017f\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0384-\u03ce\u0400-\u0486\u0488-\u0513\u1ea0-\u1ef9\u2010\u2011\u2013-\u2015\u2018-\u201e\u2020-\u2022\u2026\u20ac\u2116\u2122\u2212\u221a\u2248\u2264\u2265]/gu;

export function glyphNotices(view: View): Notice[] {
  const characters = [...new Set(JSON.stringify(view).match(UNDRAWABLE))];
  if (characters.length === 0) return [];
  const message = `The PDF's font may lack ${characters.slice(0, 20).join(' ')}. The HTML report shows every script.`;
  return [{ code: 'missing-glyph', level: 'warning', message }];
}
