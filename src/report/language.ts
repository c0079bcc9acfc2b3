import Handlebars from 'handlebars';
import english from '../../templates/wording/en.json' with { type: 'json' };
import type { Source } from '../ledger/figure.js';
import { cite } from '../ledger/notation.js';
import type { LanguageCode } from '../record/options.js';
import type { DateRange } from '../time/dates.js';
import { type Catalogue, Phrasebook } from './phrasebook.js';

export type Wording = typeof english;

/** The report's own wording, and a catalogue of the English that reaches it from the engine. */
export interface Translation {
  code: LanguageCode;
  wording: Wording;
  catalogue: Catalogue;
}

export const ENGLISH: Translation = { code: 'en', wording: english, catalogue: { texts: {}, words: {} } };

/** A text that brings its own translations, as the titles of a national pack do. */
export type LocalText = { en: string } & Partial<Record<LanguageCode, string>>;

const helpers = { lowercase: (text: string) => text.toLowerCase() };

/** The wording and number formats of a report. All that it returns is plain text, which the renderers escape. */
export class Language {
  readonly code: LanguageCode;
  readonly words: Wording;
  // Not from Intl, whose names and spaces change between releases: an audit must get the same pages anywhere.
  readonly monthNames: string[];
  private readonly phrasebook: Phrasebook;
  private readonly formats = new Map<string, Intl.NumberFormat>();
  private readonly templates = new Map<string, Handlebars.TemplateDelegate>();

  constructor({ code, wording, catalogue }: Translation = ENGLISH, ownTexts: readonly LocalText[] = []) {
    this.code = code;
    this.words = wording;
    this.monthNames = wording.dates.shortMonths;
    const own = Object.fromEntries(ownTexts.flatMap((text) => (text[code] ? [[text.en, text[code]]] : [])));
    this.phrasebook = new Phrasebook({ ...catalogue, texts: { ...catalogue.texts, ...own } }, (digits) =>
      this.exact(Number(digits), digits.split('.')[1]?.length),
    );
  }

  /** A notice, formula, description or title of the engine or a pack. One that has no translation stays English. */
  translate(english: string): string {
    return this.phrasebook.translate(english) ?? english;
  }

  /** A value that is a word, such as `wall` or `fiveNodes`. */
  keyword(word: string): string {
    return this.phrasebook.word(word) ?? word;
  }

  unit(unit: string): string {
    return this.keyword(typesetUnit(unit));
  }

  cite({ title, clause }: Source): string {
    return cite({ title: this.translate(title), clause: clause && this.translate(clause) });
  }

  /** Items that end or start in a number, where a comma could be taken for the decimal mark. */
  list(items: readonly string[]): string {
    return items.join(this.words.numbers.list);
  }

  fill(template: string, values: Record<string, string | number>): string {
    if (!this.templates.has(template)) {
      this.templates.set(template, Handlebars.compile(template, { noEscape: true, strict: true }));
    }
    return this.templates.get(template)!(values, { helpers });
  }

  date(date: Date): string {
    const { months, date: wording } = this.words.dates;
    return this.fill(wording, {
      day: date.getUTCDate(),
      month: months[date.getUTCMonth()]!,
      year: date.getUTCFullYear(),
    });
  }

  /** `15 Oct`, from `10-15`. */
  day(monthAndDay: string): string {
    const [month, day] = monthAndDay.split('-').map(Number) as [number, number];
    return this.fill(this.words.dates.day, { day, month: this.monthNames[month - 1]! });
  }

  days({ from, to }: DateRange): string {
    return this.fill(this.words.dateRange, { from: this.day(from), to: this.day(to) });
  }

  /** With so many decimals; a dash where there is no value. */
  fixed(value: number | null | undefined, decimals = 0): string {
    return this.format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }

  /** With every decimal that the value has, and at least so many. */
  exact(value: number | null | undefined, leastDecimals = 0): string {
    return this.format(value, { minimumFractionDigits: leastDecimals, maximumFractionDigits: 10 });
  }

  /** To six significant digits, for a value that was worked out. */
  significant(value: number, leastDecimals = 0): string {
    return this.exact(Number(value.toPrecision(6)), leastDecimals);
  }

  signed(value: number | null | undefined, decimals = 0): string {
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    return this.format(value, { ...digits, signDisplay: 'exceptZero' });
  }

  percent(share: number | null): string {
    return this.format(share, { style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' });
  }

  private format(value: number | null | undefined, options: Intl.NumberFormatOptions): string {
    if (value === null || value === undefined) return this.words.none;
    const key = JSON.stringify(options);
    if (!this.formats.has(key)) {
      this.formats.set(key, new Intl.NumberFormat('en-GB', { signDisplay: 'negative', ...options }));
    }
    // The marks are our own: Intl's differ between releases, and leave four digits ungrouped in Italian and Spanish.
    const { decimal, group, percent } = this.words.numbers;
    const marks: Record<string, string> = { '.': decimal, ',': group, '%': percent, '-': '\u2212' };
    return this.formats
      .get(key)!
      .format(value)
      .replace(/[.,%-]/g, (mark) => marks[mark]!);
  }
}

/** Sets a unit of the ledger in type. */
export function typesetUnit(unit: string): string {
  const whole: Record<string, string> = { '-': '', C: '°C', deg: '°' };
  return (
    whole[unit] ??
    unit
      .replace(/(?<=m|K|rad)2/g, '²')
      .replace(/(?<=m|rad)3/g, '³')
      .replace('s0.5', '√s')
  );
}
