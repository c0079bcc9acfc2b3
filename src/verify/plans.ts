import type words from '../../templates/wording/dossier.en.json';
import { SECONDS_IN_HOUR } from '../time/calendar.js';
import { airProbes } from './air.js';
import { ashraeProbes, halvedStepProbes } from './ashrae.js';
import { closureProbes } from './closure.js';
import { conductionProbes } from './conduction.js';
import { costProbes } from './cost.js';
import { annexJProbes, romeProbes, spainProbes } from './energy-examples.js';
import { airGapProbes, groundProbes, paneProbes, periodicProbes, windowProbes } from './fabric-examples.js';
import { blindProbes, en673Probes } from './glazing-examples.js';
import { isoProbes } from './iso-cases.js';
import { admittanceProbes, stateSpaceProbes, symbolicProbes, twoNodeProbes } from './networks.js';
import { elementMatrixProbes, glaserProbes, transferFunctionProbes } from './sheet-examples.js';
import { spanishCheckProbes } from './spanish-house.js';
import { steadyProbes } from './steady.js';
import type { Bench, Probe } from './suite.js';
import { uncertaintyProbes } from './uncertainty.js';
import { weatherDriverProbes } from './weather-drivers.js';

export interface Plan {
  id: keyof typeof words.suites;
  probes: Probe[];
}

/** Both the step and the cells' diffusion time are divided by this. */
const REFINEMENT = 60;

/** Suites decide the verdict. Comparisons have no pass mark, and are published as they fall. */
export function plansOf(bench: Bench, isThorough: boolean): { suites: Plan[]; comparisons: Plan[] } {
  const { rules } = bench;
  const step = SECONDS_IN_HOUR / rules.values.stepsPerHour.value;
  const cell = rules.values.cellDiffusionTime.value;
  const iso = isoProbes(bench);
  const balance = ashraeProbes(bench, 'heat-balance');
  const hourly = ashraeProbes(bench, 'hourly');
  const monthly = ashraeProbes(bench, 'monthly');
  return {
    suites: [
      { id: 'ashrae-140-acceptance', probes: balance.limits },
      { id: 'halved-step', probes: halvedStepProbes(bench, balance.annual, isThorough) },
      { id: 'iso-52016-cases', probes: iso.solver },
      { id: 'switch-closure', probes: closureProbes(rules) },
      { id: 'conduction-refined', probes: conductionProbes(step / REFINEMENT, cell / REFINEMENT) },
      { id: 'steady-loads', probes: steadyProbes(rules) },
      { id: 'network-state-space', probes: stateSpaceProbes() },
      { id: 'network-symbolic', probes: symbolicProbes() },
      { id: 'network-admittances', probes: admittanceProbes() },
      { id: 'network-two-nodes', probes: twoNodeProbes() },
      { id: 'air-and-radiators', probes: airProbes(rules) },
      { id: 'pane-optics', probes: paneProbes(['single']) },
      { id: 'en-673-glazing', probes: en673Probes(rules) },
      { id: 'blinds-and-gaps', probes: blindProbes() },
      { id: 'iso-6946-air-gaps', probes: airGapProbes(rules) },
      { id: 'iso-10077-windows', probes: windowProbes(rules) },
      { id: 'iso-13370-slabs', probes: groundProbes(rules) },
      { id: 'iso-13786-periodic', probes: periodicProbes(rules) },
      { id: 'element-matrices', probes: elementMatrixProbes() },
      { id: 'transfer-functions', probes: transferFunctionProbes() },
      { id: 'iso-13788-glaser', probes: glaserProbes() },
      { id: 'iso-52000-annex-j', probes: annexJProbes() },
      { id: 'rome-systems', probes: romeProbes(rules) },
      { id: 'spain-primary-energy', probes: spainProbes() },
      { id: 'spain-checks', probes: spanishCheckProbes() },
      { id: 'life-cycle-cost', probes: costProbes() },
      { id: 'uncertainty', probes: uncertaintyProbes() },
    ],
    comparisons: [
      { id: 'iso-52016-printed', probes: iso.printed },
      { id: 'conduction-default', probes: conductionProbes(step, cell) },
      { id: 'glazing-optics', probes: paneProbes(['double', 'lowEmissivity']) },
      { id: 'ashrae-140-annual', probes: balance.annual },
      { id: 'ashrae-140-peaks', probes: balance.peaks },
      { id: 'ashrae-140-free-float', probes: balance.temperatures },
      { id: 'ashrae-140-hourly-limits', probes: hourly.limits },
      { id: 'ashrae-140-hourly-annual', probes: hourly.annual },
      { id: 'ashrae-140-hourly-peaks', probes: hourly.peaks },
      { id: 'ashrae-140-hourly-free-float', probes: hourly.temperatures },
      { id: 'ashrae-140-monthly-limits', probes: monthly.limits },
      { id: 'ashrae-140-monthly-annual', probes: monthly.annual },
      { id: 'weather-drivers', probes: weatherDriverProbes(bench) },
    ],
  };
}
