import type { Figure, Read, Source } from '../../ledger/figure.js';
import type { ResolvedBuilding, Service, Surface, Window, Zone } from '../../model/resolved.js';
import type { Irradiation } from './irradiation.js';
import type { Monthly, Varying } from './months.js';

/** What differs between the standards that the monthly method can follow. */
export interface Variant {
  source: Source;
  /** Whether sun on opaque elements and the loss to the sky count towards the transfer, and not the gains. */
  radiationIsTransfer: boolean;
  /** Whether a service runs only on the days whose balance calls for it. */
  findsSeason: boolean;
  /** J/(m3 K) */
  airHeatCapacity(read: Read): number;
  outsideResistance(read: Read): number;
  groundTemperature(surface: Surface): Monthly;
  /** W/m2 that a face at the air's temperature would lose to a whole sky. */
  skyLoss(surface: Surface): Varying;
  /** kWh in each month. */
  sunThrough(window: Window, id: string): Monthly;
  /** The share of the temperature difference for which a shutter without a schedule is closed; null for the nights. */
  shutterUse: Figure | null;
  exponent(id: string, service: Service, zone: Zone, timeConstant: Monthly): Monthly;
  cutOff(service: Service, read: Read): number | null;
}

/** What all the zones of one monthly calculation share. */
export interface Setting {
  building: ResolvedBuilding;
  irradiation: Irradiation;
  variant: Variant;
}
