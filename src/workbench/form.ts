import { once } from '../ledger/once.js';
import { buildingJsonSchema } from '../model/schema/building.js';
import { packText, packValue } from '../report/pack-texts.js';
import type { Pack } from '../rules/pack.js';
import type { Field, Named, Option, Shape, ShapeOf } from './shape.js';
import { UNITS } from './units.js';
import { USUAL_FIELDS } from './usual-fields.js';
import type { Translate, Voice } from './voice.js';

/** As much of JSON Schema as the building file's uses. */
interface Schema {
  type?: string;
  description?: string;
  const?: string | number;
  enum?: string[];
  anyOf?: Schema[];
  oneOf?: { required: [string] }[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  required?: string[];
  items?: Schema;
  minItems?: number;
  maximum?: number;
}

/** A field's key, and the key above it. */
type Place = readonly [parent: string, key: string];

const NAMED: Record<string, Named> = {
  material: 'materials',
  construction: 'constructions',
  glazing: 'glazings',
  zone: 'zones',
  fromZone: 'zones',
  zones: 'zones',
};

const schema = once(() => buildingJsonSchema() as Schema);
const lookUp = <Value>(table: Record<string, Value>, [parent, key]: Place) => table[`${parent}.${key}`] ?? table[key];
const isNumeric = ({ type }: Schema) => type === 'number' || type === 'integer';
const holdsNumbers = ({ items }: Schema) => items !== undefined && (items.anyOf ?? [items]).some(isNumeric);

/** The whole building file as a form, so that a new field needs nothing here but its words. */
export function formOf(pack: Pack, { language, fields: words }: Voice, translate: Translate): ShapeOf<'group'> {
  const yesOrNo: Shape = {
    kind: 'choice',
    choices: [true, false].map((value) => ({ value, label: language.words.sources[value ? 'yes' : 'no'] })),
  };

  function shapeOf(node: Schema, place: Place): Shape {
    const [, key] = place;
    const isShare = [node, node.items, ...(node.anyOf ?? [])].some(
      (each) => each?.maximum !== undefined && each.maximum <= 1,
    );
    const unit = language.unit(lookUp(UNITS, place) ?? '-') || (isShare ? '0–1' : '–');
    const keywords = node.enum ?? (typeof node.const === 'string' && [node.const]);
    if (keywords) {
      const choices = keywords.map((value) => ({ value, label: lookUp(words.choices, [key, value]) ?? value }));
      return { kind: 'choice', choices };
    }
    if (node.anyOf) return unionOf(node.anyOf, place, unit);
    if (isNumeric(node)) return { kind: 'number', unit };
    if (holdsNumbers(node)) return { kind: 'number', unit, many: 'only' };
    if (node.type === 'boolean') return yesOrNo;
    if (node.type === 'string') return NAMED[key] ? { kind: 'name', of: NAMED[key] } : { kind: 'text' };
    if (key === 'facts') return { kind: 'group', fields: factsOf(), oneOf: [] };
    if (node.properties) return groupOf(node, place);
    const item = node.items ?? node.additionalProperties;
    if (!item) return { kind: 'anything' };
    if (item.type === 'string' && NAMED[key]) return { kind: 'names', of: NAMED[key] };
    const noun = lookUp(words.items, place) ?? '';
    return { kind: node.items ? 'list' : 'record', item: shapeOf(item, place), noun, least: node.minItems ?? 0 };
  }

  function unionOf(nodes: Schema[], place: Place, unit: string): Shape {
    if (nodes.some(isNumeric) && nodes.some(holdsNumbers)) {
      return {
        kind: 'number',
        unit,
        many: 'also',
        scheduled: nodes.some((node) => node.type === 'string' && !node.const),
      };
    }
    const options = nodes.flatMap((node): Option[] => {
      const shape = shapeOf(node, place);
      const isChoiceOfKeys = shape.kind === 'group' && shape.fields.every(({ key }) => shape.oneOf.includes(key));
      return isChoiceOfKeys
        ? shape.fields.map(({ label, key, shape }) => ({ label, key, shape }))
        : [{ label: '', shape }];
    });
    return { kind: 'either', options };
  }

  function groupOf({ properties = {}, required = [], oneOf = [] }: Schema, place: Place): ShapeOf<'group'> {
    const usual = Object.entries(lookUp(USUAL_FIELDS, place) ?? {});
    const labelOf = (key: string) => lookUp(words.labels, [place[1], key]) ?? key;
    const fields = Object.entries(properties).map(([key, node]): Field => {
      const cases = usual.flatMap(([when, keys]) => (keys.split(' ').includes(key) ? when : []));
      const marks = key === 'assumed' && node.items!.enum!.map((value) => ({ value, label: labelOf(value) }));
      return {
        key,
        label: labelOf(key),
        hint: translate(node.description ?? ''),
        shape: marks ? { kind: 'choices', choices: marks } : shapeOf(node, [place[1], key]),
        isRequired: required.includes(key),
        isUsual: required.includes(key) || cases.includes('always') || cases,
      };
    });
    return { kind: 'group', fields, oneOf: oneOf.map(({ required: [key] }) => key) };
  }

  function factsOf(): Field[] {
    const { certification } = pack;
    return Object.entries(certification.facts).map(([key, fact]): Field => {
      const choices = fact.choices?.map((value) => ({ value, label: packValue(value, {}, certification, language) }));
      const byType: Record<string, Shape> = {
        number: { kind: 'number', unit: language.unit(fact.unit ?? '-') || '–' },
        date: { kind: 'date' },
        boolean: yesOrNo,
      };
      const shape: Shape = choices ? { kind: 'choice', choices } : byType[fact.type!]!;
      const isUsual = fact.isRequired || Object.keys(certification.facts).length <= 3;
      return { key, label: packText(fact.title, language), hint: '', shape, isRequired: false, isUsual };
    });
  }

  return groupOf(schema(), ['', '']);
}
