import { pricedUseOf } from '../../certificate/priced-energy.js';
import { PRICED } from '../../model/schema/economics.js';
import { changesText } from '../changes-text.js';
import { paybackCells, paybackColumns, termsBlocks } from '../cost-terms.js';
import {
  type Block,
  footnote,
  heading,
  numberColumn,
  paragraph,
  type Row,
  type Section,
  table,
  textColumn,
} from '../view.js';
import type { Subject } from './subject.js';

export function improvementsSection(subject: Subject): Section {
  const { language, assessment, improvements, building } = subject;
  const { improvements: words, certificate, none } = language.words;
  const before = assessment.indicators.nonRenewablePrimaryEnergy;
  // The file's own come first, in its order.
  const proposed = building.description.improvements ?? [];
  const rows = improvements.map(({ name, from, nonRenewablePrimaryEnergy, saving, class: reached }, index): Row => {
    const title = name === null ? words.together : from === 'pack' ? language.translate(name) : name;
    return {
      cells: [title, language.fixed(nonRenewablePrimaryEnergy, 1), language.fixed(saving, 1), reached ?? none],
      note: from === 'building' ? changesText(proposed[index]!.changes, language) : '',
    };
  });
  const present: Row = {
    style: 'strong',
    cells: [words.asItIs, language.fixed(before, 1), '', assessment.class ?? none],
  };
  const columns = [
    textColumn(words.measure, 4.4),
    numberColumn(certificate.primaryEnergy, 'kWh/m²', 1.6),
    numberColumn(words.saving, 'kWh/m²'),
    numberColumn(assessment.scale?.indicative ? certificate.indicativeClass : words.reached),
  ];
  const paybacks = paybackBlocks(subject);
  const isCosted = paybacks.length > 0 || subject.study?.cost;
  const blocks =
    rows.length > 0
      ? [
          paragraph(isCosted ? words.costedIntroduction : words.introduction),
          ...table(columns, [present, ...rows]),
          ...paybacks,
        ]
      : [paragraph(before === null ? words.noBalance : words.none)];
  return { title: words.title, startsPage: false, blocks };
}

/** Of the improvements that the building file gives a cost. */
function paybackBlocks({ language, improvements, building }: Subject): Block[] {
  const costed = improvements.flatMap(({ name, cost }) => (cost ? [{ name: name!, cost }] : []));
  const { economics } = building.description;
  if (!economics || costed.length === 0) return [];
  const prices = PRICED.flatMap((carrier) => {
    const stated = economics.prices[carrier];
    return stated ? [{ carrier, ...stated }] : [];
  });
  const terms = { ...economics, ...pricedUseOf(building, economics), prices };
  const rows = costed.map(({ name, cost }): Row => [name, ...paybackCells(cost, terms, language)]);
  return [
    heading(language.words.cost.paybackTitle),
    ...termsBlocks(terms, language),
    ...table([textColumn(language.words.improvements.measure, 3), ...paybackColumns(terms, language)], rows),
    footnote(language.words.cost.paybackNote),
  ];
}
