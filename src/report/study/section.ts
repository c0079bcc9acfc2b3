import type { StudyBody } from '../../study/findings.js';
import type { Language } from '../language.js';
import type { Block, Section } from '../view.js';

/** Each starts with its heading, and gives no block where the study lacks its part. */
const PARTS: ((study: StudyBody, language: Language) => Block[])[] = [];

export function studySection(study: StudyBody, language: Language): Section {
  const blocks = PARTS.flatMap((part) => part(study, language));
  return { title: language.words.study.title, startsPage: true, blocks };
}
