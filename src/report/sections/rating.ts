import type { Certificate } from '../../certificate/assess.js';
import type { Scale } from '../../certificate/scale.js';
import { holds } from '../../certificate/verdict.js';
import { COLOURS } from '../colours.js';
import { classColours, type ScaleRow, scaleChart } from '../scale-chart.js';
import { shortened } from '../shortened.js';
import type { Block } from '../view.js';
import type { Rated } from './subject.js';

export const SIGNS = { below: '<', atMost: '≤', atLeast: '≥', above: '>' };

/** The class on its scale, or why there is none. */
export function ratingBlock(certificate: Certificate, subject: Rated, height: number, opens?: string): Block {
  const { language } = subject;
  const words = language.words.certificate;
  const { scale, unclassed } = certificate;
  if (!scale) {
    const lines = [language.fill(words.unclassed, { reason: language.words.reasons[unclassed!.reason] })];
    if (unclassed!.missing) lines.push(language.fill(words.supply, { path: shortened(unclassed!.missing, 120) }));
    return { kind: 'rating', label: words.class, name: words.noClass, fill: COLOURS.wash, ink: COLOURS.ink, lines };
  }
  const own = scale.classes.findIndex(({ name }) => name === certificate.class);
  const { decimals } = subject.building.pack.certification.scale;
  // With a reference it is the ratio that is rounded and judged, and the amounts only illustrate it.
  const amount = (value: number) => language.fixed(value, scale.reference === null ? decimals : 1);
  const [title, unit] = [shortened(language.translate(scale.title), 70), shortened(language.unit(scale.unit), 20)];
  const rows = scale.classes.map(({ name, bound }, place): ScaleRow => {
    const [sign, shown] =
      bound === null
        ? [SIGNS[scale.comparison === 'below' ? 'atLeast' : 'above'], scale.classes[place - 1]!.bound!]
        : [SIGNS[scale.comparison], bound];
    const row = { name, bound: `${sign} ${amount(shown)}` };
    if (place === own) return { ...row, pointer: { text: `${name}  ·  ${amount(scale.value)}`, isBuilding: true } };
    if (place !== placeOfReference(scale)) return row;
    const text = language.fill(words.referenceMark, { value: amount(scale.reference!) });
    return { ...row, pointer: { text, isBuilding: false } };
  });
  const lines = [
    `${title}: ${amount(scale.value)}\u00a0${unit}`,
    scale.reference !== null &&
      language.fill(words.ratio, {
        ratio: language.fixed(scale.ratio, decimals),
        reference: `${amount(scale.reference)}\u00a0${unit}`,
      }),
    scale.value < 0 && words.negative,
    scale.indicative && words.indicativeNote,
    scale.source.evidence === 'unconfirmed' && words.unconfirmedScale,
  ];
  return {
    kind: 'rating',
    label: scale.indicative ? words.indicativeClass : words.class,
    name: certificate.class!,
    ...classColours(own, rows.length),
    lines: lines.filter((line) => line !== false),
    svg: scaleChart(title, unit, rows, height),
    opens,
    figure: opens ? { id: opens, value: certificate.class!, factor: 1, decimals: 0 } : undefined,
  };
}

function placeOfReference({ reference, classes, comparison }: Scale): number | null {
  return reference === null ? null : classes.findIndex(({ limit }) => limit === null || holds(1, comparison, limit));
}
