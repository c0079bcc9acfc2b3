import { GRAVITY, STEFAN_BOLTZMANN } from '../ledger/constants.js';
import type { Gas } from '../rules/keywords.js';

/** ISO 15099: conductivity, viscosity and specific heat as a + b * T, and the molar mass in kg/kmol. */
const GAS_DATA = {
  air: { k: [2.873e-3, 7.76e-5], mu: [3.723e-6, 4.94e-8], cp: [1002.737, 1.2324e-2], molarMass: 28.97 },
  argon: { k: [2.285e-3, 5.149e-5], mu: [3.379e-6, 6.451e-8], cp: [521.929, 0], molarMass: 39.948 },
  krypton: { k: [9.443e-4, 2.826e-5], mu: [2.213e-6, 7.777e-8], cp: [248.091, 0], molarMass: 83.8 },
} as const;

/** The pressure of a sealed unit over the gas constant, kmol K/m3. */
const PRESSURE_OVER_GAS_CONSTANT = 101_325 / 8314.462;

export interface GasGap {
  gas: Gas;
  /** m */
  thickness: number;
  height: number;
  /** 1 / (1 / e1 + 1 / e2 - 1) of its two faces. */
  emissivity: number;
}

/** W/(m2 K) across an upright gap whose faces are at these temperatures, K: ISO 15099. */
export function gapConductance({ gas, thickness: s, height, emissivity }: GasGap, T1: number, T2: number): number {
  const data = GAS_DATA[gas];
  const Tm = (T1 + T2) / 2;
  const k = data.k[0] + data.k[1] * Tm;
  const mu = data.mu[0] + data.mu[1] * Tm;
  const cp = data.cp[0] + data.cp[1] * Tm;
  const rho = (PRESSURE_OVER_GAS_CONSTANT * data.molarMass) / Tm;
  const Ra = (GRAVITY * rho * rho * s * s * s * cp * Math.abs(T1 - T2)) / (Tm * mu * k);
  let Nu1 = 1 + 1.7596678e-10 * Ra ** 2.2984755;
  if (Ra > 1e4) Nu1 = Ra > 5e4 ? 0.0673838 * Math.cbrt(Ra) : 0.028154 * Ra ** 0.4134;
  const Nu2 = 0.242 * ((Ra * s) / height) ** 0.272;
  return emissivity * STEFAN_BOLTZMANN * (T1 * T1 + T2 * T2) * (T1 + T2) + (Math.max(Nu1, Nu2) * k) / s;
}
