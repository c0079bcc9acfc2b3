import { POSITION_RANGES } from '../../climate/normals.js';
import { quote, refuse } from '../../input/problem.js';
import { clamp } from '../../ledger/arithmetic.js';
import type { Building } from '../../model/schema/building.js';
import type { ZoneInput } from '../../model/schema/zone.js';
import { compass } from '../geometry.js';
import { rounded, toDecimals } from '../lists.js';
import type { ImportOptions } from '../options.js';
import type { SourceModel, Space } from '../source.js';
import { mergedElements, mergedMasses, namesOf } from './alike.js';
import { Constructions } from './constructions.js';
import { assumedOf, type Conversion, tidyName, within } from './conversion.js';
import { Elements } from './elements.js';
import { type Face, facesOf, heightsOf, isWall } from './faces.js';
import { doubtfulFloors, groundContacts } from './ground.js';
import { Openings } from './openings.js';
import { Operations } from './operation.js';
import { PLACEHOLDERS } from './placeholders.js';
import { type Group, groupsOf, roomsOf, totalOf } from './rooms.js';
import { Shades } from './shading.js';

/** The building file of a model, as plain data. */
export function buildingOf(conversion: Conversion, options: ImportOptions): Building {
  const { model, findings, remarks } = conversion;
  const faces = facesOf(conversion);
  const rooms = roomsOf(faces, conversion);
  if (rooms.length === 0) {
    const cause = model.spaces.length > 0 ? 'No space of the model has any surface.' : 'The model has no spaces.';
    refuse({ file: options.file, cause, remedy: 'Export it with its rooms or thermal zones, and their surfaces.' });
  }
  const groups = groupsOf(rooms, options.merge, conversion);
  const groundLevel = groundLevelOf(faces);
  const elevationOf = (group: Group) => {
    const bottom = totalOf(group, (room) => room.bottom * room.floorArea) / totalOf(group, (room) => room.floorArea);
    return clamp(toDecimals(bottom - groundLevel, 1), 0, 1000);
  };
  const bases = new Map<Space, number>();
  for (const group of groups) {
    const elevation = elevationOf(group);
    for (const { space, bottom } of group.rooms) bases.set(space, bottom - elevation);
  }

  const contacts = groundContacts(rooms, groundLevel, conversion);
  const constructions = new Constructions(conversion, contacts);
  const openings = new Openings(conversion, constructions);
  const shades = new Shades(conversion, faces, groundLevel);
  const doubtful = doubtfulFloors(faces, groundLevel, conversion);
  const helpers = { constructions, openings, shades, contacts, doubtful, baseOf: (space: Space) => bases.get(space)! };
  const elements = new Elements(groups, helpers, conversion);
  for (const face of faces) elements.add(face);
  shades.report();

  const operations = new Operations(groups, options.use, conversion);
  const zones = groups.map((group): ZoneInput => {
    const { fields, assumed } = operations.of(group);
    const some = (field: 'floorArea' | 'volume' | 'heating') => group.rooms.some((room) => room.assumed[field]);
    const zone = {
      name: group.name,
      multiplier: group.multiplier === 1 ? undefined : group.multiplier,
      floorArea: rounded(totalOf(group, (room) => room.floorArea)),
      volume: rounded(totalOf(group, (room) => room.volume)),
      elevation: elevationOf(group) || undefined,
      ...fields,
      assumed: assumedOf({
        floorArea: some('floorArea'),
        volume: some('volume'),
        heating: some('heating'),
        ...assumed,
      }),
      internalMass: mergedMasses(elements.of(group).masses, conversion),
      elements: mergedElements(elements.of(group).elements, conversion),
    };
    const spaces = group.rooms.map(({ space }) => space);
    const comments = [
      spaces.length > 1 && `Merged from ${namesOf(spaces.map(({ name }) => ({ name: tidyName(name) })))}.`,
      !group.rooms[0]!.isHeated && 'Neither heated nor cooled.',
    ];
    remarks.set(zone, { comment: comments.filter(Boolean).join(' '), at: spaces[0]!.at });
    return zone;
  });

  const rotation = compass(toDecimals(compass(model.rotation), 2)) || undefined;
  const isRotationOpen = rotation !== undefined && model.format === 'gbXML';
  if (isRotationOpen) findings.add('rotation-assumed', undefined, `${rotation} degrees were taken as clockwise`);
  if (contacts.size === 0) findings.add('no-ground');
  if (model.format === 'gbXML') findings.add('dimensions');
  findings.add('thermal-bridges');
  return {
    format: 1,
    name: tidyName(model.name?.trim() || 'Imported building'),
    rules: options.rules,
    rotation: rotation && toDecimals(rotation, 2),
    assumed: assumedOf({ rotation: isRotationOpen }),
    calendar: model.calendar,
    site: siteOf(conversion, options),
    materials: constructions.materials.record(),
    constructions: constructions.section.record() ?? {},
    glazings: openings.section.record(),
    schedules: operations.section.record(),
    zones,
  };
}

/** The foot of the lowest wall that stands in the open. */
function groundLevelOf(faces: readonly Face[]): number {
  const walls = faces.filter((face) => isWall(face) && face.surface.beyond === 'outside');
  return heightsOf(walls.length > 0 ? walls : faces)[0];
}

/** The model's own place is often its template's, so it is marked and never chooses the weather. */
function siteOf({ model, findings, remarks }: Conversion, { climate }: ImportOptions): Building['site'] {
  const position = positionOf(model);
  const degrees = position && `latitude ${position.latitude}, longitude ${position.longitude}`;
  const place = [model.site.name && quote(model.site.name), degrees].filter(Boolean).join(', ');
  const site = {
    climate: climate ?? { place: PLACEHOLDERS.place },
    ...position,
    assumed: assumedOf({ climate: !climate, latitude: Boolean(position), longitude: Boolean(position) }),
  };
  if (position) findings.add('position-assumed', undefined, place);
  if (!climate)
    findings.add(
      'climate-assumed',
      undefined,
      `${PLACEHOLDERS.place} stands in for ${place || 'a site that the model does not name'}`,
    );
  const comments = [!climate && 'A placeholder: give the weather of the site.', place && `The model says: ${place}.`];
  remarks.set(site, { comment: comments.filter(Boolean).join(' ') });
  return site;
}

/** Exporters write two zeros where they know none. */
export function positionOf({ site }: SourceModel) {
  const latitude = within(site.latitude, ...POSITION_RANGES.latitude);
  const longitude = within(site.longitude, ...POSITION_RANGES.longitude);
  if (latitude === undefined || longitude === undefined || (latitude === 0 && longitude === 0)) return undefined;
  return { latitude: toDecimals(latitude, 2), longitude: toDecimals(longitude, 2) };
}
