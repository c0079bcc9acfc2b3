import type { ElementKind } from '../fabric/films.js';
import { readDocument } from '../input/document.js';
import { attempt, InputError } from '../input/problem.js';
import { isMap, type Tree } from '../input/tree.js';
import type { Figure } from '../ledger/figure.js';
import { loneConstruction } from '../model/resolve/lone-construction.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import type { Building } from '../model/schema/building.js';
import { construction, material } from '../model/schema/fabric.js';
import { fixedCell } from '../report/figure-cells.js';
import type { Language } from '../report/language.js';
import { layerDrawing } from '../report/layer-drawing.js';
import type { Block, Card } from '../report/view.js';
import type { Pack } from '../rules/pack.js';

const KINDS: ElementKind[] = ['wall', 'roof', 'floor'];

/** A construction's drawing and U-values, and the figures behind them. */
export interface BuildUp {
  blocks: Block[];
  figures: Figure[];
}

/** With the U-values that it has in the building's elements. */
export function usedBuildUp(name: string, building: ResolvedBuilding, language: Language): BuildUp | undefined {
  const { kinds, boundaries } = language.words.building;
  const uses = building.zones
    .flatMap((zone) => zone.surfaces)
    .filter((surface) => surface.type === 'element')
    .filter(
      ({ construction, boundary }) => construction.name === name && (boundary.type !== 'zone' || boundary.isInner),
    );
  const cards = uses.map(({ kind, boundary, uValue }) => {
    const beyond = boundary.type === 'zone' ? building.zones[boundary.zone]!.name : boundaries[boundary.type];
    return cardOf(uValue, `${kinds[kind.value]} · ${beyond}`, language);
  });
  if (cards.length === 0) return undefined;
  const distinct = cards.filter(
    (card, index) => index === cards.findIndex(({ value, detail }) => value === card.value && detail === card.detail),
  );
  const { layers } = uses[0]!.construction;
  return {
    blocks: [
      ...(layers ? [layerDrawing(name, layers, building.pack.values, language)] : []),
      { kind: 'headline', figures: distinct.slice(0, 6) },
    ],
    figures: uses.map(({ uValue }) => uValue),
  };
}

/** Facing the outdoors. It needs only itself and its materials to be sound, so it shows while a building is entered. */
export function loneBuildUp(
  name: string,
  data: Tree,
  text: string,
  pack: Pack,
  language: Language,
): BuildUp | undefined {
  const own = construction.safeParse(Object(data.constructions)[name]).data;
  const sound = Object.entries(isMap(data.materials) ? data.materials : {}).filter(
    ([, each]) => material.safeParse(each).success,
  );
  const materials = Object.fromEntries(sound);
  const named = own?.layers?.flatMap((layer) => [layer.material ?? [], layer.bridge?.material ?? []].flat());
  if (!own || named?.some((each) => !Object.hasOwn(materials, each))) return undefined;

  const building = { format: 1, name, materials, constructions: { [name]: own }, zones: [] } as Building;
  const { locate } = readDocument(text);
  const found = attempt(() => KINDS.map((kind) => loneConstruction(name, kind, { building, pack, locate })));
  if (found instanceof InputError) return undefined;
  const { kinds, boundaries } = language.words.building;
  const { layers } = found[0]!.construction;
  const cards = found.map(({ uValue }, index) =>
    cardOf(uValue, `${kinds[KINDS[index]!]} · ${boundaries.outside}`, language),
  );
  return {
    blocks: [
      ...(layers ? [layerDrawing(name, layers, pack.values, language)] : []),
      { kind: 'headline', figures: cards },
    ],
    figures: found.map(({ uValue }) => uValue),
  };
}

function cardOf(uValue: Figure, detail: string, language: Language): Card {
  const { text, figure } = fixedCell(uValue, language, 3);
  return { label: language.words.building.uValue, value: text, unit: language.unit(uValue.unit), detail, figure };
}
