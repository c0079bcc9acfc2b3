import { SECONDS_IN_HOUR } from '../../time/calendar.js';

/** One month's heat balance at a set-point, in kWh. Either term may be negative. */
export interface MonthBalance {
  transfer: number;
  gains: number;
  /** The exponent a of the utilisation factor. */
  exponent: number;
}

/** (1 - x^a) / (1 - x^(a + 1)) for x >= 0, with its limit at 1, and in a form that cannot overflow. */
function utilisation(x: number, a: number): number {
  if (Math.abs(x - 1) < 1e-9) return 1 / (1 + 1 / a);
  return x < 1 ? (1 - x ** a) / (1 - x ** (a + 1)) : (x ** -a - 1) / (x ** -a - x);
}

/** The share of the gains that offsets heating. */
export function gainUtilisation({ transfer, gains, exponent }: MonthBalance): number {
  if (transfer !== 0 && gains / transfer > 0) return utilisation(gains / transfer, exponent);
  return gains > 0 ? transfer / gains : 1;
}

/** The share of the heat transfer that offsets cooling. */
export function lossUtilisation({ transfer, gains, exponent }: MonthBalance): number {
  return transfer !== 0 && gains / transfer > 0 ? utilisation(transfer / gains, exponent) : 1;
}

/** `cutOff` is the ratio of gains to transfer above which the need is 0, or null for no such rule. */
export function heatingNeed({ transfer, gains }: MonthBalance, utilised: number, cutOff: number | null): number {
  if (transfer <= 0 && gains > 0) return 0;
  if (cutOff !== null && transfer > 0 && gains / transfer > cutOff) return 0;
  return Math.max(0, transfer - utilised * gains);
}

/** `cutOff` is the ratio of transfer to gains above which the need is 0, or null for no such rule. */
export function coolingNeed({ transfer, gains }: MonthBalance, utilised: number, cutOff: number | null): number {
  if (cutOff !== null && gains > 0 && transfer / gains > cutOff) return 0;
  return Math.max(0, gains - utilised * transfer);
}

/** Hours, from J/K and W/K. */
export function timeConstant(heatCapacity: number, coefficient: number): number {
  return heatCapacity / SECONDS_IN_HOUR / coefficient;
}

export function utilisationExponent(hours: number, referenceExponent: number, referenceHours: number): number {
  return referenceExponent + hours / referenceHours;
}
