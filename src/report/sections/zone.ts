import { buildUpOf, type Surface, type Zone } from '../../model/resolved.js';
import { typesetUnit } from '../language.js';
import { type Block, footnote, heading, numberColumn, type Row, table, textColumn } from '../view.js';
import { stated } from './marked.js';
import type { Subject } from './subject.js';
import { surfaceDetails } from './surface-details.js';
import { useTable } from './use.js';

/** One zone's use, elements and thermal bridges. */
export function zoneBlocks(zone: Zone, subject: Subject): Block[] {
  const { language, building } = subject;
  const words = language.words.building;
  const { use } = building.description.zones[zone.index]!;
  return [
    heading(language.fill(words.zoneTitle, { name: zone.name })),
    ...(zone.multiplier ? [footnote(language.fill(words.copies, { count: zone.multiplier.value }))] : []),
    ...(use ? [footnote(language.fill(words.standardUse, { use: words.uses[use] }))] : []),
    ...useTable(zone, subject),
    ...table(
      [
        textColumn(words.element, 3),
        textColumn(words.construction, 1.6),
        textColumn(words.boundary, 1.3),
        numberColumn(words.azimuth, '°'),
        numberColumn(words.tilt, '°', 0.6),
        numberColumn(words.netArea, 'm²'),
        numberColumn(words.uValue, 'W/(m² K)'),
        numberColumn(words.coefficient, 'W/K', 1.1),
      ],
      surfaceRows(zone, subject),
    ),
    ...table(
      [
        textColumn(words.bridge, 5.5),
        numberColumn(words.extent, '', 1.7),
        numberColumn(words.transmittance, '', 1.7),
        numberColumn(words.coefficient, 'W/K', 1.1),
      ],
      zone.thermalBridges.map(({ name, extent, transmittance, coefficient }, index) => [
        name ?? language.fill(words.unnamedBridge, { number: index + 1 }),
        `${stated(extent, language)} ${typesetUnit(extent.unit)}`.trim(),
        `${stated(transmittance, language, 2)} ${transmittance.unit}`,
        language.fixed(coefficient.value, 2),
      ]),
    ),
  ];
}

/** Each element is followed by its windows and doors, which stand beneath it. */
function surfaceRows(zone: Zone, subject: Subject): Row[] {
  const { language } = subject;
  const words = language.words.building;
  const unnamed = { element: words.unnamedElement, window: words.unnamedWindow, door: words.unnamedDoor };
  const counts = { element: 0, window: 0, door: 0 };
  const isSecondFace = ({ boundary }: Surface) =>
    boundary.type === 'zone' && boundary.zone === zone.index && !boundary.isInner;
  return zone.surfaces
    .filter((surface) => !isSecondFace(surface))
    .map((surface): Row => {
      const { type, boundary } = surface;
      const isInternal = boundary.type === 'adiabatic' || (boundary.type === 'zone' && boundary.zone === zone.index);
      if (type === 'element') counts.window = counts.door = 0;
      const number = ++counts[type];
      const cells = [
        { text: surface.name ?? language.fill(unnamed[type], { number }), detail: surfaceDetails(surface, subject) },
        type === 'door' ? '' : buildUpOf(surface),
        beyond(surface, zone, subject),
        language.exact(surface.azimuth?.value),
        language.exact(surface.tilt.value),
        language.fixed(surface.area.value, 2),
        language.fixed(isInternal ? null : surface.uValue.value, 3),
        language.fixed(isInternal ? null : surface.coefficient.value, 2),
      ];
      return type === 'element' ? cells : { style: 'nested', cells };
    });
}

function beyond({ boundary }: Surface, zone: Zone, { language, building }: Subject): string {
  const words = language.words.building.boundaries;
  if (boundary.type === 'zone')
    return boundary.zone === zone.index ? words.itself : building.zones[boundary.zone]!.name;
  if (boundary.type !== 'unheated') return words[boundary.type];
  return language.fill(words.unheated, { factor: stated(boundary.temperatureFactor, language, 2) });
}
