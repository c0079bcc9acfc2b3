import type { Service, Surface } from '../model/resolved.js';
import { HOURS_IN_YEAR } from '../time/calendar.js';
import type { Flow } from './result.js';

/** Wh. The plant's flows come from its series, and the storage from the heat that is held. */
export type MonthFlows = Record<Exclude<Flow, Service | 'storage'>, number>;

export function noFlows(): MonthFlows {
  return {
    sun: 0,
    internalGains: 0,
    opaqueElements: 0,
    windows: 0,
    thermalBridges: 0,
    ground: 0,
    neighbours: 0,
    ventilation: 0,
  };
}

/** The flow under which the heat through a surface is counted. */
export function flowThrough({ type, boundary }: Surface): 'opaqueElements' | 'windows' | 'ground' | 'neighbours' {
  if (boundary.type === 'ground') return 'ground';
  if (boundary.type === 'zone' || boundary.type === 'unheated') return 'neighbours';
  return type === 'element' ? 'opaqueElements' : 'windows';
}

/** The sheet that a time-stepping method fills in for one zone. */
export class ZoneLog {
  readonly heating = new Float64Array(HOURS_IN_YEAR);
  readonly cooling = new Float64Array(HOURS_IN_YEAR);
  readonly airTemperature = new Float64Array(HOURS_IN_YEAR);
  readonly operativeTemperature = new Float64Array(HOURS_IN_YEAR);
  readonly unmetHours = { heating: 0, cooling: 0 };

  clear(): void {
    for (const series of [this.heating, this.cooling, this.airTemperature, this.operativeTemperature]) series.fill(0);
    this.unmetHours.heating = this.unmetHours.cooling = 0;
  }
}
