import type { ElementKind } from '../fabric/films.js';
import type { Path } from '../input/path.js';
import { attempt, InputError, type Notice, quote } from '../input/problem.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Fabric } from '../model/resolved.js';
import type { IndoorHumidity } from '../operation/condensation-climate.js';
import type { Beyond, Occupancy } from '../rules/keywords.js';
import { type OpaqueFigures, opaqueFigures } from './opaque.js';
import { supposedUse, usesOf } from './placings.js';

export interface OpaqueSheetOptions {
  /** The kind of element, and what lies beyond it. Those of its use in the building, or else an outer wall. */
  element?: ElementKind;
  beyond?: Beyond;
  /** Of the response factors and transfer functions, in hours. 1 by default. */
  step?: number;
  /** Makes them run from air to air, and not from face to face. */
  includeFilms?: boolean;
  /** A humidity class from 1 to 5 or an occupancy, in place of the file's. */
  humidity?: number | Occupancy;
}

/** The sheet of any construction of the file, used or not. */
export function opaqueSheet(name: string, building: Fabric, options: OpaqueSheetOptions) {
  const { element, beyond, step, includeFilms } = options;
  const uses = usesOf(building).get(name) ?? [];
  const fitting = uses.find((use) => use.kind === (element ?? use.kind) && use.beyond === (beyond ?? use.beyond));
  const use =
    fitting ??
    supposedUse(
      name,
      element ?? uses[0]?.kind ?? (beyond === 'ground' ? 'floor' : 'wall'),
      beyond ?? 'outside',
      building,
    );
  const others = uses.filter((other) => other !== use);
  const figures = opaqueFigures(use, others, building, { step, includeFilms, humidity: humidityOf(options) });
  return { figures, notices: noticesOf(figures, options, building) };
}

/** Every use of every construction, and as an outer wall each that has none and can be one. */
export function allSheets(building: Fabric): OpaqueFigures[] {
  const used = usesOf(building);
  return Object.keys(building.description.constructions).flatMap((name) => {
    const uses = used.get(name) ?? attempt(() => [supposedUse(name, 'wall', 'outside', building)]);
    return uses instanceof InputError ? [] : uses.map((use) => opaqueFigures(use, [], building));
  });
}

function humidityOf({ humidity }: OpaqueSheetOptions): IndoorHumidity | undefined {
  const asked = <Value>(value: Value): Figure<Value> =>
    derive('options.humidity', '-', 'the humidity that was asked for', SOURCES.definition, () => value);
  if (humidity === undefined) return undefined;
  return typeof humidity === 'number' ? { humidityClass: asked(humidity) } : { occupancy: asked(humidity) };
}

function noticesOf(sheet: OpaqueFigures, options: OpaqueSheetOptions, { locate }: Fabric): Notice[] {
  const { name, use, otherUses, layers, conduction, condensation } = sheet;
  const path: Path = ['constructions', name];
  const note = (applies: unknown, code: string, message: string): Notice[] =>
    applies ? [{ code, level: 'note', ...locate(path), message }] : [];
  const { interstitial } = condensation;
  const missing = 'missing' in interstitial ? interstitial.missing : [];
  return [
    ...note(
      !use.area && otherUses.length === 0 && !options.element,
      'use-assumed',
      `No element uses ${quote(name)}, so it is taken for a ${use.element}. The option "element" chooses another kind.`,
    ),
    ...note(
      !layers,
      'layers-unknown',
      'It has only totals, so its daily response, its response factors and any water within it cannot be known. Give its layers.',
    ),
    ...note(
      layers && !conduction?.value,
      'too-slow',
      'The layers are too thick for their response to be worked out at this step. Check their units, or choose a longer step.',
    ),
    ...note(
      conduction?.value && !conduction.value.transferFunctions,
      'transfer-functions-left-out',
      'At this step the terms of its transfer functions would cancel beyond sixteen digits. Use the recursion, which gives the same flux, or a longer step.',
    ),
    ...note(
      layers && missing.length > 0,
      'value-missing',
      `For condensation to be assessed in full, give ${missing.join(', ')}.`,
    ),
    ...note(
      options.humidity !== undefined && !condensation.climate,
      'unused-input',
      'The humidity has no part in this sheet, since condensation is not assessed.',
    ),
  ];
}
