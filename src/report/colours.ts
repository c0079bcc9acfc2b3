import type { Flow } from '../result/result.js';
import type { EnergyService, Method } from '../rules/keywords.js';
import type { Supply } from './energy-flows.js';

export const COLOURS = {
  ink: '#1c2630',
  muted: '#5b6773',
  rule: '#d9dee3',
  wash: '#f2f5f7',
  band: '#c5dbe6',
  accent: '#14506b',
  passed: '#1b6e45',
  failed: '#b02a1e',
  open: '#8a5a00',
};

export const FLOW_COLOURS: Record<Flow, string> = {
  heating: '#c4502f',
  sun: '#efc04a',
  internalGains: '#8d6a9f',
  opaqueElements: '#56616c',
  windows: '#a9cfe3',
  thermalBridges: '#20282f',
  ground: '#8a6b4a',
  neighbours: '#e3a9a0',
  ventilation: '#6fae92',
  storage: '#cfc5b4',
  cooling: '#2b76ad',
};

export const METHOD_COLOURS: Record<Method, string> = {
  monthly: '#b9c4cd',
  hourly: '#14506b',
  'heat-balance': '#dd9a3c',
};

/** From the best class to the worst. */
export const CLASS_COLOURS = ['#0b7a43', '#56b04c', '#b5d137', '#fbe122', '#f9b122', '#f07f2a', '#cf2027'];

export const SERVICE_COLOURS: Record<EnergyService, string> = {
  heating: FLOW_COLOURS.heating,
  cooling: FLOW_COLOURS.cooling,
  hotWater: '#dd9a3c',
  ventilation: FLOW_COLOURS.ventilation,
  lighting: FLOW_COLOURS.internalGains,
};

/** Fuels and networks are grey. */
export const SUPPLY_COLOURS: Partial<Record<Supply, string>> = {
  electricity: COLOURS.accent,
  photovoltaics: FLOW_COLOURS.sun,
  solarHeat: FLOW_COLOURS.sun,
  ambientHeat: FLOW_COLOURS.ventilation,
  moved: FLOW_COLOURS.windows,
};

export const STEP_COLOURS = { up: '#dd9a3c', down: '#2b76ad' };

export const LAYER_COLOURS = { solid: ['#d5dbe0', '#b9c4cd'], insulation: '#f8e7b0', bridge: '#8a6b4a' };
