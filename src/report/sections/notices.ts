import type { Notice } from '../../input/problem.js';
import { type Row, type Section, table, textColumn } from '../view.js';
import type { Subject } from './subject.js';

export function noticesSection({
  language,
  notices,
  building,
}: Pick<Subject, 'language' | 'notices' | 'building'>): Section {
  const words = language.words.notices;
  // File names are left out, so that a report does not depend on where its inputs were kept.
  const row = (notice: Notice): Row => {
    const { level, path, line, message } = notice;
    const lineWording = building.year.notices.includes(notice) ? words.weatherLine : words.line;
    const place = [path, notice.table, notice.cell ?? (line && language.fill(lineWording, { line }))]
      .filter(Boolean)
      .join(', ');
    return [
      { text: words.levels[level], tone: level === 'warning' ? 'open' : undefined },
      { text: language.translate(message), detail: place },
    ];
  };
  const warningsFirst = notices.toSorted(
    (first, second) => Number(first.level === 'note') - Number(second.level === 'note'),
  );
  return {
    title: words.title,
    startsPage: false,
    blocks: table([textColumn(words.level, 1), textColumn(words.message, 9)], warningsFirst.map(row)),
  };
}
