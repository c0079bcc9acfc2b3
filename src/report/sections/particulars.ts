import { packText, packValue } from '../pack-texts.js';
import { type Block, facts } from '../view.js';
import { listed } from './marked.js';
import type { Rated, Subject } from './subject.js';
import { weatherCredit } from './weather-credit.js';

export type Pair = [label: string, value: string];

export function weatherOf({ language, building, assessment: { weather } }: Rated): string {
  const words = language.words.summary;
  return language.fill(
    weather.generated ? words.generatedWeather : words.measuredWeather,
    weatherCredit(building, language),
  );
}

/** What the file states for the pack's rules, in the pack's order. */
export function statedFacts({ building, language }: Subject): Pair[] {
  const stated = building.description.certificate?.facts ?? {};
  return Object.entries(building.pack.certification.facts)
    .filter(([name]) => Object.hasOwn(stated, name))
    .map(([name, fact]) => [
      packText(fact.title, language),
      packValue(stated[name], fact, building.pack.certification, language),
    ]);
}

/** In full, since the first page may have had to shorten them. */
export function particulars(subject: Subject): Block {
  const { language, building, assessment } = subject;
  const words = language.words.summary;
  const { address, assessor } = building.description.certificate ?? {};
  const pairs: Pair[] = [
    [words.building, building.description.name],
    [words.address, address ?? ''],
    [words.signature[0]!, listed(assessor?.name, assessor?.registration, assessor?.contact)],
    [words.rules, `${language.translate(building.pack.name)} (${building.pack.id})`],
    ...statedFacts(subject),
    [words.weather, weatherOf(subject)],
    [words.method, language.fill(words.methodValue, { method: language.words.methodsInText[assessment.method] })],
    [words.program, subject.program],
  ];
  return facts(...pairs.filter(([, value]) => value));
}
