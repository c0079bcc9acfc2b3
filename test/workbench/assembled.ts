import { MONTHS } from '../../src/time/calendar.js';
import { WEEKDAYS } from '../../src/time/dates.js';
import { valuesIn } from '../support/english.js';

/** The schema's remedies, which the description of the field may follow. */
const BEFORE_A_HINT = [
  'Add it.',
  'Correct it.',
  'Fill it in or remove it.',
  'Give {0} {1}.',
  'It must be {0} {1}.',
  'Only {0} is accepted here.',
  'Put it in quotes.',
  'Start each item with a dash, or put the items in [ ].',
  'Use one of: {0}, ...',
  'Use one of: {0}.',
  'Write [] for none.',
  'Write the bare number: with a decimal point, and no unit, quotes or thousands separator.',
  'Write {0} here.',
];

/** The YAML parser's reasons, but for those about tags and directives. */
const YAML_REASONS = [
  'a line break is expected',
  'a whitespace character is expected after the key-value separator within a block mapping',
  'alias node should not have any properties',
  'bad indentation of a mapping entry',
  'bad indentation of a sequence entry',
  'can not read a block mapping entry; a multiline key may not be an implicit key',
  'can not read a document',
  'deficient indentation',
  'end of the stream or a document separator is expected',
  "expected ':' after a mapping key",
  'expected hexadecimal character',
  "expected the node content, but found ','",
  'expected valid JSON character',
  'missed comma between flow collection entries',
  'name of an alias node must contain at least one character',
  'name of an anchor node must contain at least one character',
  'tab characters must not be used in indentation',
  'the stream contains non-printable characters',
  'unexpected end of the document within a double quoted scalar',
  'unexpected end of the document within a single quoted scalar',
  'unexpected end of the stream within a double quoted scalar',
  'unexpected end of the stream within a flow collection',
  'unexpected end of the stream within a single quoted scalar',
  'unknown escape sequence',
];

/** English that the source does not hold as one text: what is joined at run time, and single words that fill values. */
export const ASSEMBLED = [
  ...BEFORE_A_HINT.map((remedy) => `${remedy} {${valuesIn(remedy).length}}`),
  ...YAML_REASONS,
  ...MONTHS.flatMap(({ name }) => [name, `{0} ${name}`]),
  ...WEEKDAYS.map((day) => day[0].toUpperCase() + day.slice(1)),
  ...['Assumed', 'Repaired', 'Columns', 'aliases', 'doors', 'elements', 'exactly', 'point', 'text', 'windows'],
  'Did you mean {0}? {1}',
  'Give the column a heading, or remove it.',
  'It has {0} and {1} together.',
  'It has {0} and {1} and {2} together.',
  'Page {0} has a visible signature field. What it shows is no part of the report, and may hide some of it. Look at it, and check the signature in a PDF viewer.',
  'This is past the limit of {0},000 {1}.',
  'This is past the limit of {0},000,000 {1}.',
  '{0} at {1}',
  // A list of keywords, which must stay as the file has them.
  '{0}, {1}',
  // An import's notice, its subjects, and the object of a model that a message is about.
  '{0}.',
  '{0} ({1})',
  '{0} {1}: {2}',
];
