import type { Run } from '../calculation/calculate.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import { temperatureFactorsOf } from '../model/resolve/temperature-factors.js';
import type { ResolvedBuilding, ThermalBridge } from '../model/resolved.js';
import type { Method } from '../rules/keywords.js';
import { Missing, orMissing } from '../rules/language/missing.js';
import { RATED } from '../rules/language/names.js';
import { type BuildingQuantity, type Collection, isOfTheFabric } from '../rules/language/quantities.js';
import type { Change } from '../rules/language/schema.js';
import type { Provider, Scope } from '../rules/language/scope.js';
import { elementProvider } from './elements.js';
import { changeFabric } from './notional/fabric.js';
import { changeSystems } from './notional/systems.js';
import { changeUse } from './notional/use.js';
import { Part } from './part.js';
import { quantityOf } from './quantities.js';
import { classify } from './scale.js';
import { requirePlant, withRatedServices } from './services.js';
import { Variant } from './variant.js';

export interface Grounds {
  /** In place of the one that the pack prescribes. */
  method?: Method;
  /** That method's run of the real building, where it is already at hand. */
  run?: Run;
  /** Made to the rated building, in order. */
  improvements?: readonly Change[];
}

/** The b-factors of a changed building have settled when they move by less. */
const [FACTOR_TOLERANCE, MOST_ROUNDS] = [1e-9, 60];

/** Makes the buildings that a pack's rules speak of, each when it is first needed, and gives their quantities names. */
export class Certifier {
  readonly method: Method;
  /** What stood in the way of putting the building under the pack's standard conditions. */
  readonly obstacle: Missing | null;
  private readonly variants = new Map<string, Variant | Missing | null>();
  private readonly parts = new Map<string, { part: Part; scope: Scope }>();

  constructor(
    readonly real: ResolvedBuilding,
    { method = real.pack.values.assessmentMethod.value, run, improvements = [] }: Grounds = {},
  ) {
    this.method = method;
    const standard = real.pack.certification.buildings[RATED];
    const rated = orMissing(() => {
      const building = withRatedServices(
        standard ? this.changed(real, standard, `buildings.${RATED}`, `${RATED}.`) : real,
      );
      if (standard) requirePlant(building);
      return improvements.reduce(
        (before, change, index) => this.changed(before, change, `improvements[${index}]`, `improved[${index}].`),
        building,
      );
    });
    // Its fabric can be judged all the same.
    this.obstacle = rated instanceof Missing ? rated : null;
    const isReal = rated instanceof Missing || (!standard && improvements.length === 0);
    this.variants.set(
      RATED,
      new Variant(isReal ? '' : `${RATED}.`, rated instanceof Missing ? real : rated, method, isReal ? run : undefined),
    );
  }

  /** Of the whole building, or of a unit. */
  partOf(unit: number | null, name = RATED): { part: Part; scope: Scope } {
    const key = `${name} ${unit}`;
    if (!this.parts.has(key)) {
      const variant = this.variant(name);
      const part = new Part(variant, unit, name === RATED ? '' : variant.prefix);
      this.parts.set(key, { part, scope: this.scopeOf(part) });
    }
    return this.parts.get(key)!;
  }

  /** The class, or what is missing for one. A building that was fitted to measurements is not in standard use. */
  rating(unit: number | null, prefix = '') {
    if (this.real.description.calibrated) return new Missing('calibrated', null);
    return orMissing(() => classify(this.partOf(unit).scope, prefix));
  }

  private variant(name: string): Variant {
    if (this.variants.get(name) === null) this.real.facts.refuse(`buildings.${name}`, 'It rests on itself.');
    if (!this.variants.has(name)) {
      const change = this.real.pack.certification.buildings[name]!;
      const prefix = `notional.${name}.`;
      this.variants.set(name, null);
      const make = () => {
        if (this.obstacle) throw this.obstacle;
        const base = this.variant(change.from ?? RATED);
        return new Variant(
          prefix,
          this.changed(base.building, change, `buildings.${name}`, prefix),
          change.method ?? base.method,
        );
      };
      this.variants.set(name, orMissing(make));
    }
    const found = this.variants.get(name)!;
    if (found instanceof Missing) throw found;
    return found;
  }

  /** A rule may set a U-value by the b-factor beyond, which in turn follows the U-value. So the two are iterated. */
  private changed(base: ResolvedBuilding, change: Change, path: string, prefix: string): ResolvedBuilding {
    const rule = base.facts.book.leaf(path, change);
    const changing = (building: ResolvedBuilding) => {
      const before = `${prefix}before.`;
      return {
        prefix,
        rule,
        scope: this.scopeOf(new Part(new Variant(before, building, this.method), null, before), true),
      };
    };
    let building = base;
    for (let round = 0; change.uValue !== undefined && round < MOST_ROUNDS; round++) {
      const found = temperatureFactorsOf(changeFabric(building, change, changing(building)));
      if (
        [...found].every(
          ([zone, { value }]) => Math.abs(value - building.temperatureFactors.get(zone)!.value) < FACTOR_TOLERANCE,
        )
      )
        break;
      const settled = ([zone, { id, value }]: [number, Figure]): [number, Figure] => [
        zone,
        derive(prefix + id, '-', 'this b-factor with the changed U-values, by iteration', SOURCES.rules, (read) => {
          read(base.temperatureFactors.get(zone)!);
          return value;
        }),
      ];
      building = { ...base, temperatureFactors: new Map([...found].map(settled)) };
    }
    const final = changing(building);
    return [changeUse, changeFabric, changeSystems].reduce((before, apply) => apply(before, change, final), building);
  }

  private scopeOf(part: Part, isUnrated = false): Scope {
    const { building } = part.variant;
    const collections: Record<Collection, () => Provider[]> = {
      elements: () => part.elements().map((element) => elementProvider(element, part.variant, part.id)),
      bridges: () => part.zones.flatMap((zone) => zone.thermalBridges).map(bridgeProvider),
      zones: () => part.zones.map(({ index }) => building.zoneScopes[index]!.provider),
    };
    const quantity = (name: string) => {
      const [first, second] = name.split('.') as [string, string?];
      if (second === undefined) {
        if (!isUnrated && this.obstacle && !isOfTheFabric(name)) throw this.obstacle;
        return quantityOf(name as BuildingQuantity, part, (other) => scope.numberOf(other));
      }
      if (isUnrated && !this.variants.has(RATED)) scope.refuse(name, 'The rated building cannot rest on another.');
      return this.partOf(part.unit, first).scope.figure(second);
    };
    const scope: Scope = building.facts.within({
      family: 'building',
      id: part.id,
      quantity,
      items: (collection) => collections[collection](),
    });
    return scope;
  }
}

function bridgeProvider({ id, name, junction, transmittance }: ThermalBridge): Provider {
  return {
    family: 'bridge',
    id,
    name: name ?? id,
    quantity: (key) => (key === 'bridge.psi' ? transmittance : (junction ?? 'other')),
  };
}
