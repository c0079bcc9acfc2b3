import type { Notice } from '../input/problem.js';
import type { LedgerEntry } from '../ledger/entries.js';
import type { WaterFlow } from '../operation/moisture.js';
import type { ComfortCategory, Method } from '../rules/keywords.js';

/** The terms of a zone's heat balance, each positive into the zone. They add up to nothing. */
export const FLOWS = [
  'heating',
  'sun',
  'internalGains',
  'opaqueElements',
  'windows',
  'thermalBridges',
  'ground',
  'neighbours',
  'ventilation',
  'storage',
  'cooling',
] as const;

export type Flow = (typeof FLOWS)[number];

/** kWh */
export interface Energy {
  annual: number;
  monthly: number[];
}

/** Positive for cooling too. */
export interface Need extends Energy {
  /** kWh per m2 of the floor of the zones that have this plant. */
  annualPerArea: number;
  /** W, the highest hourly mean. The monthly method has none. */
  peak?: number;
}

export interface ZoneNeed extends Need {
  /** The hours in which the plant was too small to hold its set-point. The monthly method has none. */
  unmetHours?: number;
  /** The days of each month that are in season. Only the monthly method has them, and only where there is a season. */
  seasonDays?: number[];
}

/** Of hourly values; in the monthly method, of monthly means. */
export interface Range {
  min: number;
  mean: number;
  max: number;
}

/** The occupied hours on one side of a band, and the sum of how far outside it they are, K h. */
export interface Exceedance {
  hours: number;
  kelvinHours: number;
}

export interface BandResult {
  /** The occupied hours in which the band holds. */
  hours: number;
  above: Exceedance;
  below: Exceedance;
  /** The days with an occupied hour above the band. */
  overheatingDays: number;
}

/** The operative temperature against the bands of EN 16798-1. */
export interface Comfort {
  category: string;
  adaptive: BandResult;
  fixed: BandResult;
}

/** The heat of the water that is added and removed to hold the humidity. */
export interface LatentNeeds {
  humidification: Need;
  dehumidification: Need;
}

export interface Humidity extends LatentNeeds {
  /** 0 to 1. */
  relativeHumidity: Range;
  /** kg in the year, each positive into the air. */
  water: Record<WaterFlow, number>;
}

/** Carbon dioxide in the occupied hours, from hourly means in ppm. */
export interface AirQuality {
  category: ComfortCategory;
  hours: number;
  /** Absent where no hour is occupied. */
  mean?: number;
  max?: number;
  /** `outdoorAirPerPerson` is the steady flow that holds the limit, l/s. */
  limits: Record<ComfortCategory, { concentration: number; hoursAbove: number; outdoorAirPerPerson: number }>;
}

/** What brings outdoor air to its supply temperature, after heat recovery. It is no part of the zones' needs. */
export interface Coil {
  heating: Need;
  cooling: Need;
  /** Of the water that the cooling condenses, where the weather has humidity. */
  latent?: Need;
}

/** With a multiplier, of all the copies together. */
export interface ZoneResult {
  name: string;
  floorArea: number;
  heating: ZoneNeed;
  cooling: ZoneNeed;
  /** C */
  operativeTemperature: Range;
  airTemperature: Range;
  flows: Record<Flow, Energy>;
  /** Of zones that are assessed or have an occupancy. The monthly method has none. */
  comfort?: Comfort;
  /** Where the building states moisture. The monthly method has none. */
  humidity?: Humidity;
  /** Of zones that have `people`, or get air from such. The monthly method has none. */
  carbonDioxide?: AirQuality;
  /** Where some air has a `supplyTemperature`. */
  coil?: Coil;
}

/** What every result says about its making. */
export interface Basis {
  building: string;
  rules: string;
  weather: { name: string; source: string; generated: boolean };
}

export interface ResultBody extends Basis {
  method: Method;
  /** m2, of the zones that are heated or cooled, or of all if none is. */
  floorArea: number;
  heating: Need;
  cooling: Need;
  /** Where some zone has a `humidity`. */
  latent?: LatentNeeds;
  /** Where some air has a `supplyTemperature`. */
  coil?: Coil;
  zones: ZoneResult[];
  balance: {
    /** The year's unexplained energy as a share of all that entered. */
    residual: number;
    /** Likewise for water, where some zone has a `humidity`. */
    moistureResidual?: number;
    /** Of the assessed zones. */
    flows: Record<Flow, Energy>;
  };
}

export interface Annotations {
  notices: Notice[];
  /** Only when asked for. */
  ledger?: LedgerEntry[];
}

/** One column of values through the year. */
export interface Column {
  /** Null for the weather and for the whole building. */
  zone: string | null;
  quantity: string;
  unit: string;
  values: number[];
}

/** Values over hours or over months, from 1 January, 00:00, in the weather's standard time. */
export interface Series {
  interval: Interval;
  /** The bounds of the intervals in ISO 8601, in a year without a leap day that starts on the calendar's weekday. */
  bounds: string[];
  columns: Column[];
}

export const INTERVALS = ['hour', 'month'] as const;
export type Interval = (typeof INTERVALS)[number];

export interface Result extends ResultBody, Annotations {
  /** Only when asked for. */
  series?: Series;
}
