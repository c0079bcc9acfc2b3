import type { Construction } from '../../fabric/construction.js';
import { periodicFigure } from '../../fabric/periodic.js';
import { facing, type ResolvedBuilding, type Surface } from '../../model/resolved.js';
import { type Block, heading, numberColumn, type Row, table, textColumn } from '../view.js';
import { glazingTable } from './glazings.js';
import { layerRows, totalNote } from './layers.js';
import { inThousands, listed, marked, stated, worded } from './marked.js';
import type { Subject } from './subject.js';

const elementsOf = (surfaces: readonly Surface[]) => surfaces.filter((surface) => surface.type === 'element');

/** The daily response of each construction that faces outside, for each kind of element that it makes. */
export function periodicRowsOf({ zones, pack }: ResolvedBuilding): Subject['periodic'] {
  const elements = elementsOf(zones.flatMap((zone) => facing(zone, 'outside')));
  const distinct = new Map(elements.map((element) => [`${element.kind.value} ${element.construction.id}`, element]));
  return [...distinct.values()].flatMap(({ construction, kind: { value: kind } }) => {
    const values = periodicFigure(construction, kind, pack.values);
    return values ? [{ name: construction.name, kind, values }] : [];
  });
}

export function constructionBlocks(subject: Subject): Block[] {
  const { language } = subject;
  const surfaces = subject.building.zones.flatMap((zone) => zone.surfaces);
  const glazings = new Set(surfaces.flatMap((surface) => (surface.type === 'window' ? surface.glazing : [])));
  return [
    heading(language.words.building.constructions),
    ...constructionTable(surfaces, subject),
    ...glazingTable([...glazings], subject),
    ...periodicTable(subject),
  ];
}

function constructionTable(surfaces: readonly Surface[], subject: Subject): Block[] {
  const words = subject.language.words.building;
  const elements = elementsOf(surfaces);
  const exposed = new Set(
    elements.flatMap(({ boundary, construction }) => (boundary.type === 'outside' ? construction.name : [])),
  );
  // One construction is resolved anew for each place that could change it, and mostly comes out the same.
  const tables = [...new Set(elements.map((element) => element.construction))].map((construction) =>
    constructionRows(construction, exposed.has(construction.name), subject),
  );
  return table(
    [
      textColumn(words.layers, 2.4),
      numberColumn(words.thickness, 'mm'),
      numberColumn(words.conductivity, 'W/(m K)', 1.2),
      numberColumn(words.resistance, 'm² K/W', 1.1),
      numberColumn(words.heatCapacity, 'kJ/(m² K)'),
      numberColumn(words.massClass, '', 0.7),
      numberColumn(words.absorptance, '', 1.2),
    ],
    [...new Map(tables.map((rows) => [JSON.stringify(rows), rows])).values()].flat(),
  );
}

function constructionRows(construction: Construction, exposed: boolean, subject: Subject): Row[] {
  const { language } = subject;
  const words = language.words.building;
  const { name, given, arealHeatCapacity, massClass, solarAbsorptance } = construction;
  const finishes = worded(words.finishes, subject.building.description.constructions[name]!, language);
  const totals = [
    name,
    '',
    '',
    'uValue' in given
      ? language.fill(words.byUValue, { value: language.exact(given.uValue.value, 2) })
      : marked(language.fixed(given.resistance.value, 3), given.resistance),
    inThousands(arealHeatCapacity, language, 1),
    marked(massClass.value, massClass),
    exposed ? stated(solarAbsorptance, language, 2) : language.words.none,
  ];
  return [
    { style: 'strong', cells: totals, note: listed(totalNote(construction, language), finishes) },
    ...layerRows(construction, subject),
  ];
}

function periodicTable({ periodic, language }: Subject): Block[] {
  const words = language.words.building;
  const rows = periodic.map(({ name, kind, values: { value } }) => [
    `${name} (${words.kinds[kind]})`,
    language.fixed(value.periodicTransmittance, 3),
    language.fixed(value.decrementFactor, 2),
    language.fixed(value.timeLag, 1),
    language.fixed(value.internalArealHeatCapacity / 1000, 1),
    language.fixed(value.externalArealHeatCapacity / 1000, 1),
  ]);
  const columns = [
    textColumn(words.construction),
    numberColumn(words.periodicTransmittance, 'W/(m² K)', 1.2),
    numberColumn(words.decrementFactor),
    numberColumn(words.timeLag, 'h'),
    numberColumn(words.internalCapacity, 'kJ/(m² K)'),
    numberColumn(words.externalCapacity, 'kJ/(m² K)'),
  ];
  return rows.length > 0 ? [heading(words.periodic), ...table(columns, rows)] : [];
}
