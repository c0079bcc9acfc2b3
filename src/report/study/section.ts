import type { StudyBody } from '../../study/findings.js';
import type { Language } from '../language.js';
import { type Block, paragraph, type Section } from '../view.js';
import { costBlocks } from './cost.js';
import { sweepBlocks } from './sweeps.js';
import { variantBlocks } from './variants.js';

/** Each starts with its heading, and gives no block where the study lacks its part. */
const PARTS: ((study: StudyBody, language: Language) => Block[])[] = [variantBlocks, costBlocks, sweepBlocks];

export function studySection(study: StudyBody, language: Language): Section {
  const words = language.words.study;
  const blocks = [paragraph(words.introduction), ...PARTS.flatMap((part) => part(study, language))];
  return { title: study.name ? `${words.title}: ${study.name}` : words.title, startsPage: true, blocks };
}
