import { quotient, sum } from '../ledger/arithmetic.js';
import { derive, type Figure } from '../ledger/figure.js';
import { SOURCES } from '../ledger/sources.js';
import type { Traced } from '../ledger/traced.js';
import { envelopeOf, type ResolvedBuilding } from '../model/resolved.js';
import type { ResultBody } from '../result/result.js';
import { envelopeCoefficients } from './transmission.js';

/** Of the zones that are heated or cooled, or of all if none is. Not rounded. */
export interface Indicators {
  /** m2 */
  floorArea: number;
  /** m2, of the surfaces towards the outdoors, the ground and unheated spaces. */
  envelopeArea: number;
  /** 1/m, envelope area over gross volume; null unless every zone states one. */
  shapeFactor: number | null;
  /** W/K, with the thermal bridges, and with the b-factors of unheated spaces. */
  transmissionCoefficient: number;
  /** W/(m2 K); null where there is no envelope. */
  meanUValue: number | null;
  /** kWh in the year. */
  heatingNeed: number;
  coolingNeed: number;
  /** kWh/m2 in the year. */
  heatingNeedPerArea: number;
  coolingNeedPerArea: number;
}

export function indicatorsOf(building: ResolvedBuilding, result: Traced<ResultBody>): Traced<Indicators> {
  const { assessedZones } = building;
  const envelope = envelopeOf(building);
  const areas = envelope.map((surface) => surface.area);
  const envelopeArea = sum('indicators.envelopeArea', 'm2', areas);
  const transmissionCoefficient = sum('indicators.transmissionCoefficient', 'W/K', [
    ...envelopeCoefficients(building, envelope),
    ...assessedZones.map((zone) => zone.bridgeCoefficient),
  ]);
  const meanUValue = (): Figure =>
    derive('indicators.meanUValue', 'W/(m2 K)', 'transmissionCoefficient / envelopeArea', SOURCES.iso13789, (read) => {
      return read(transmissionCoefficient) / read(envelopeArea);
    });
  const volumes = assessedZones.flatMap((zone) => zone.grossVolume ?? []);
  const shapeFactor = () =>
    quotient('indicators.shapeFactor', '1/m', envelopeArea, sum('indicators.grossVolume', 'm3', volumes));
  return {
    floorArea: result.floorArea,
    envelopeArea,
    shapeFactor: volumes.length === assessedZones.length ? shapeFactor() : null,
    transmissionCoefficient,
    meanUValue: envelope.length > 0 ? meanUValue() : null,
    heatingNeed: result.heating.annual,
    coolingNeed: result.cooling.annual,
    heatingNeedPerArea: result.heating.annualPerArea,
    coolingNeedPerArea: result.cooling.annualPerArea,
  };
}
