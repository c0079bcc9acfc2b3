import type { AssessmentBody } from '../../certificate/assess.js';
import type { Improvement } from '../../certificate/improvements.js';
import type { ComparisonBody } from '../../compare/compare.js';
import type { ElementKind } from '../../fabric/films.js';
import type { PeriodicValues } from '../../fabric/periodic.js';
import type { Notice } from '../../input/problem.js';
import type { Figure } from '../../ledger/figure.js';
import { type Traced, valuesOf } from '../../ledger/traced.js';
import type { LoadsBody } from '../../loads/loads.js';
import type { ResolvedBuilding, Surface } from '../../model/resolved.js';
import { RATED } from '../../rules/language/names.js';
import type { GlazingSheet } from '../../sheets/glazing.js';
import type { StudyBody } from '../../study/findings.js';
import type { Findings } from '../findings.js';
import type { Language } from '../language.js';
import { packText } from '../pack-texts.js';
import type { Declaration } from './declarations.js';
import type { Headline } from './headlines.js';

/** A building and its certificate. */
export interface Rated {
  language: Language;
  building: ResolvedBuilding;
  assessment: AssessmentBody;
  /** The assessment as figures. */
  figures: Findings['figures']['assessment'];
  /** The title of the conditions under which the pack rates a building, where it has its own. */
  standardConditions: string | null;
}

export interface Compared extends Rated {
  comparison: Traced<ComparisonBody>;
}

/** All that the sections of a report are written from. */
export interface Subject extends Compared {
  program: string;
  date: string;
  improvements: Improvement[];
  study: StudyBody | null;
  usesDefaultPlant: boolean;
  loads: LoadsBody | null;
  periodic: { name: string; kind: ElementKind; values: Figure<PeriodicValues> }[];
  sheets: Findings['figures']['sheets'];
  declarationOf: (surface: Surface) => Declaration;
  /** W/K of each surface of the envelope, with its b-factor. */
  losses: Map<Surface, number>;
  headlines: Headline[];
  glazingSheets: Traced<GlazingSheet>[];
  notices: Notice[];
  /** The ledgers of the verdicts, and of the whole report. */
  behindVerdicts: Set<Figure<unknown>>;
  behindReport: Set<Figure<unknown>>;
}

export function ratedOf(building: ResolvedBuilding, figures: Rated['figures'], language: Language): Rated {
  // Where a value for the standard conditions is missing, the file's own building was assessed.
  const standard =
    figures.indicators.heatingNeed.id.startsWith(`${RATED}.`) && building.pack.certification.buildings[RATED];
  return {
    language,
    building,
    assessment: valuesOf<AssessmentBody>(figures as Traced<AssessmentBody>),
    figures,
    standardConditions: standard ? packText(standard.title, language) : null,
  };
}
