import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vite';
import { parse } from 'yaml';
import places from '../../fixtures/climates/places.json' with { type: 'json' };
import { buildingJsonSchema } from '../../src/model/schema/building.js';
import { isProse } from '../../src/report/phrasebook.js';

const SOURCE = new URL('../../src/', import.meta.url);
const STANDARDS = new URL('../../standards/', import.meta.url);
/** Their text goes to the terminal or into errors, or comes from the wording files. */
const NEVER_ON_A_PAGE = [
  /^(audit|cli|explain|import|record|report|verify|time|workbench)\//,
  /^study\/(ranges\/(?!figures)|.*schema|calibration\/(entries|moments|periods|series|units))/,
  /^study\/(study|variants\/(candidates?|measures|schema))\./,
  /^(batch|disk|dynamics|network|web)\//,
  /^climate\/(normals|stored|weather)\./,
  /^sheets\/(construction|opaque-sheet)\./,
  /^climate\/read\/(headings|options|preamble|stamps)\./,
  /^input\/(?!text|table\/notices)/,
  /^(model\/tables\/|result\/workbook)/,
  /^(model\/schema\/|rules\/(?!library)|ledger\/entries|calculation\/validate)/,
  /^model\/checks\/(.*-faults|consistency|impossibility|references|remedies)/,
];
const IN_THE_WORKBENCH =
  /^(audit|calculation|certificate|climate|economics|import|input|methods|model|record|time|workbench)\//;
/** Faults in a program's options; the keys of other formats; and names and comments that are written into files. */
const NOT_IN_THE_WORKBENCH = [
  /\/options\.ts$/,
  /^(audit\/pdf\/describe|climate\/read\/preamble|input\/(table\/units|xlsx\/write)|workbench\/(units|usual-fields))\./,
  /^import\/(convert\/(alike|constructions|elements|placeholders|write)|energyplus\/layouts|gbxml\/mixed-layers)\./,
];
/** The same, in files that also have messages. */
const NO_MESSAGES = {
  'src/climate/normals.ts': /^On a wall facing \{0\}$/,
  'src/climate/read/headings.ts': /^(?!.*\{0\})/,
  'src/import/convert/build-up.ts': /\.$/,
  'src/import/convert/building.ts': /^(Merged|Neither|Imported|A placeholder|The model says)/,
  'src/import/convert/openings.ts': /^(assumed |The model gives no usable)/,
  'src/import/convert/rooms.ts': /^level |, unheated$/,
  'src/import/energyplus/air.ts': /^\{0\} infiltration$/,
  'src/import/energyplus/constructions.ts': /no sun/,
  'src/import/energyplus/glazings.ts': /^\{0\} in |^, frame/,
  'src/import/energyplus/left-out.ts': /^\n|^\S*([a-z][A-Z]|:)\S* [A-Z]/,
  'src/import/energyplus/outdoor-air.ts': /^\{0\} outdoor air$/,
  'src/import/energyplus/thermostats.ts': /^\{0\} set-points$/,
  'src/import/gbxml/tree.ts': /^Campus |^\{0\} at line/,
  'src/input/yaml/events.ts': /^tab $/,
  'src/model/tables/fields.ts': /^(true|false) /,
  'src/model/tables/hours.ts': /^ at $/,
  'src/time/calendar.ts': /^January /,
  'src/workbench/editing/building.ts': /^(format: 1\n|moving \{0\})$/,
  'src/workbench/pins.ts': /^units \{0\}$/,
};
const DESCRIBES_FIELDS = /^src\/(model\/schema\/|climate\/normals|time\/)/;
const ERROR_NAMES = ['cause', 'remedy', 'describe', 'refuse', 'refuseAny', 'addFault'];
const HOLE = '\0';

const isError = (node) =>
  node.type === 'ThrowStatement' ||
  [node.key, node.id, node.callee, node.callee?.property].some((each) => ERROR_NAMES.includes(each?.name));
/** The schema's descriptions are taken as finished text, and a plain error is a bug, which no user is meant to read. */
const isNoMessage = (node) =>
  node.callee?.property?.name === 'describe' ||
  (node.type === 'NewExpression' && /^(Range|Type)?Error$/.test(node.callee.name));
const isText = (node) =>
  typeof node.value === 'string' ||
  node.type === 'TemplateLiteral' ||
  (node.operator === '+' && node.left && (isText(node.left) || isText(node.right)));
const joined = (parts) => parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)));

/** Each text that an expression can give. A choice between texts gives both, so that sentences are translated whole. */
function textsOf(node, onHole) {
  const inner = (part) => textsOf(part, onHole);
  if (node.type === 'ConditionalExpression' && [node.consequent, node.alternate].some(isText)) {
    return [node.consequent, node.alternate].flatMap(inner);
  }
  if (!isText(node)) {
    onHole(node);
    return [HOLE];
  }
  if (node.type === 'Literal') return [node.value];
  if (node.operator) return joined([inner(node.left), inner(node.right)]);
  const holes = node.expressions.map(inner);
  return joined(node.quasis.flatMap(({ value }, index) => [[value.cooked], holes[index] ?? ['']]));
}

function templatesIn(code, isLeftOut) {
  const found = [];
  const visit = (node) => {
    if (typeof node !== 'object' || node === null || isLeftOut(node)) return;
    if (node.callee?.property?.name === 'join' && isText(node.arguments[0] ?? {})) {
      found.push(...textsOf(node.arguments[0], visit).map((separator) => HOLE + separator + HOLE));
      visit(node.callee);
    } else if (node.type && isText(node)) found.push(...textsOf(node, visit));
    else Object.values(node).forEach(visit);
  };
  visit(parseAst(code, { lang: 'ts' }));
  return found.map((text) => text.split(HOLE).reduce((start, end, index) => `${start}{${index - 1}}${end}`));
}

/** A pack's `{ en, it, es }` brings its own translations, and is not among these. */
const labelsIn = (data) =>
  Object.entries(data ?? {}).flatMap(([key, value]) => {
    if (typeof value === 'object') return labelsIn(value);
    return ['name', 'description', 'source', 'clause', 'note'].includes(key) ? String(value) : [];
  });

/** These have no word, but translate their values. */
const FRAME = /^\{0\}[.:] \{1\}$|\{\d\} [*^] /;
const isTitle = (text, file) => /^[A-Z][a-z]{2,}$/.test(text) && /(sources\.ts|yaml|json)$/.test(file);
const needsTranslation = (text, file) => isProse(text) || FRAME.test(text) || isTitle(text, file);

const sourceTexts = (isRead, isLeftOut) =>
  readdirSync(SOURCE, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && isRead(file))
    .sort()
    .map((file) => [`src/${file}`, templatesIn(readFileSync(new URL(file, SOURCE), 'utf8'), isLeftOut)]);

const toTranslate = (byFile) =>
  new Map(
    byFile.flatMap(([file, texts]) => texts.filter((text) => needsTranslation(text, file)).map((text) => [text, file])),
  );

/** The English that can reach a report's pages from outside its wording file, each with a file that has it. */
export function englishTexts() {
  const standards = readdirSync(STANDARDS, { recursive: true }).filter((file) => file.endsWith('.yaml'));
  return toTranslate([
    ...sourceTexts((file) => !NEVER_ON_A_PAGE.some((pattern) => pattern.test(file)), isError),
    ...standards.map((file) => [`standards/${file}`, labelsIn(parse(readFileSync(new URL(file, STANDARDS), 'utf8')))]),
    ['fixtures/climates/places.json', labelsIn(places.places)],
  ]);
}

const descriptionsIn = (schema) =>
  Object.entries(schema ?? {}).flatMap(([key, value]) => {
    if (typeof value === 'object') return descriptionsIn(value);
    return key === 'description' ? value : [];
  });

/** The hints of the workbench's forms. */
const schemaDescriptions = () => [...new Set(descriptionsIn(buildingJsonSchema()))];

/** The engine's English that the workbench can show: hints, problems, notices and findings. */
export function workbenchTexts() {
  const hints = schemaDescriptions();
  // What starts with an article names a kind of thing in a problem.
  const isPartOfHint = (text, file) =>
    DESCRIBES_FIELDS.test(file) && !/^an? /.test(text) && hints.some((hint) => hint.includes(text));
  const isRead = (file) => IN_THE_WORKBENCH.test(file) && !NOT_IN_THE_WORKBENCH.some((pattern) => pattern.test(file));
  const messages = sourceTexts(isRead, isNoMessage).map(([file, texts]) => [
    file,
    texts.filter((text) => !NO_MESSAGES[file]?.test(text) && !isPartOfHint(text, file)),
  ]);
  return new Map([...toTranslate(messages), ...hints.map((text) => [text, 'docs/building.schema.json'])]);
}

/** The numbers of the values that a template or its translation has. */
export const valuesIn = (text) => [...new Set(text.match(/(?<=\{=?)\d+(?=\})/g))].sort();
