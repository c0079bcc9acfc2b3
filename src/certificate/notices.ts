import { type Notice, quote } from '../input/problem.js';
import type { ResolvedBuilding } from '../model/resolved.js';
import { ENERGY_SERVICES, THERMAL_SERVICES } from '../rules/keywords.js';
import { orMissing } from '../rules/language/missing.js';
import { inLanguage } from '../rules/language/schema.js';
import type { Scope } from '../rules/language/scope.js';
import type { TracedCertificate } from './assess.js';
import type { Certifier } from './certifier.js';
import { DEFAULT_PLANT } from './services.js';
import { standardConditions } from './standard-notices.js';

/** What the rating made of the building, and what it lacks. The first certificate is that of the whole. */
export function certificateNotices(certifier: Certifier, certificates: readonly TracedCertificate[]): Notice[] {
  const { real } = certifier;
  const { part, scope } = certifier.partOf(null);
  const { variant } = part;
  const isRated = certificates.some(({ balance }) => balance) || real.description.systems !== undefined;
  return [
    ...(real.description.calibrated ? [{ ...CALIBRATED, ...real.locate(['calibrated']) }] : []),
    ...missingValues(real, certificates),
    ...(certificates[0]!.scale?.indicative ? [INDICATIVE] : []),
    ...(certifier.obstacle ? [] : [...standardConditions(real, variant.building), ...services(real, variant.building)]),
    ...packWarnings(scope),
    // The facts that serve only the class go unread when it is withheld.
    ...(real.description.calibrated ? [] : unusedFacts(real)),
    // Under standard conditions, what the method leaves unread is what those replace.
    ...variant.run().notices.filter(({ code }) => variant.prefix === '' || code !== 'unused-input'),
    ...(isRated ? variant.energy().notices : []),
  ];
}

const CALIBRATED: Notice = {
  code: 'calibrated',
  level: 'warning',
  message:
    'This building was fitted to measurements, so it gets no class and no verdict. Rate the building as surveyed.',
};

const INDICATIVE: Notice = {
  code: 'class-indicative',
  level: 'warning',
  message: 'The class is only indicative, since the weather is not the climate that the law prescribes.',
};

function missingValues({ pack, description }: ResolvedBuilding, certificates: readonly TracedCertificate[]): Notice[] {
  const { facts, checks } = pack.certification;
  // A building with no systems, under rules with no checks, has not asked for a class.
  const wantsClass = description.systems !== undefined || Object.keys(checks).length > 0;
  const open = certificates.flatMap((each) => [
    ...(wantsClass && each.unclassed ? [each.unclassed] : []),
    ...each.checks,
  ]);
  const byPath = new Map(open.flatMap(({ reason, missing }) => (missing ? [[missing, reason]] : [])));
  // A rule stops at the first fact that it lacks, and the user should hear of all at once.
  for (const [name, { isRequired }] of Object.entries(facts)) {
    if (isRequired && description.certificate?.facts?.[name] === undefined)
      byPath.set(`certificate.facts.${name}`, 'valueMissing');
  }
  return [...byPath].flatMap(([path, reason]): Notice[] => {
    if (reason === 'notCovered') {
      return [
        {
          code: 'not-covered',
          level: 'warning',
          path,
          message: 'The pack has no rule for this value, so what rests on it is not assessed.',
        },
      ];
    }
    if (reason !== 'valueMissing') return [];
    const fact = facts[path.replace('certificate.facts.', '')];
    const message = fact
      ? `The rules need this fact, and what rests on it is not assessed: ${inLanguage(fact.title)}${fact.choices ? ` (${fact.choices.join(', ')})` : ''}.`
      : 'The rules need this, and what rests on it is not assessed.';
    return [{ code: 'value-missing', level: 'warning', path, message }];
  });
}

function packWarnings(scope: Scope): Notice[] {
  return Object.entries(scope.book.rules.warnings).flatMap(([name, warning]): Notice[] => {
    const id = `warnings.${name}`;
    const applies = orMissing(() => scope.holds(id, warning.applies, scope.book.leaf(id, warning)).value);
    return applies === true ? [{ code: 'pack-warning', level: 'warning', message: inLanguage(warning.title) }] : [];
  });
}

function services(real: ResolvedBuilding, rated: ResolvedBuilding): Notice[] {
  const names = (zones: readonly number[]) => zones.map((zone) => quote(real.zones[zone]!.name)).join(', ');
  const supplied = THERMAL_SERVICES.flatMap((service) =>
    rated.systems[service].flatMap(({ id, zones }): Notice[] => {
      const message = `The default plant of the rules stands in for systems.${service} in ${names(zones)}.`;
      return id.startsWith(DEFAULT_PLANT) ? [{ code: 'default-plant', level: 'note', message }] : [];
    }),
  );
  const leftOut = ENERGY_SERVICES.flatMap((service): Notice[] => {
    const key = service === 'ventilation' ? 'fans' : service;
    const counted = new Set(rated.systems[key].flatMap(({ zones }) => zones));
    const zones = real.systems[key].flatMap((system) => system.zones.filter((zone) => !counted.has(zone)));
    const message = `The rules do not count this service in ${names(zones)}.`;
    return zones.length > 0
      ? [{ code: 'service-not-rated', level: 'note', ...real.locate(['systems', key]), message }]
      : [];
  });
  return [...supplied, ...leftOut];
}

function unusedFacts({ description, facts, locate }: ResolvedBuilding): Notice[] {
  const unused = Object.keys(description.certificate?.facts ?? {}).filter((name) => !facts.hasWorkedOut(name));
  const message = `The rules make no use here of: ${unused.join(', ')}.`;
  return unused.length > 0
    ? [{ code: 'unused-input', level: 'note', ...locate(['certificate', 'facts']), message }]
    : [];
}
