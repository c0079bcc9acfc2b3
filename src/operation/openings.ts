import type { AirStream } from './air-stream.js';

/**
 * A zone's stacks. Their flow follows the air temperature at the end of the step, so a solver sweeps until both agree.
 * The flow goes with the root of a difference that it lessens, so each sweep at least halves the error, however large
 * the openings are.
 */
export class Openings {
  /** J/(m3 K) of the air that enters. The solver sets it. */
  heatCapacity = 0;
  /** W/K, as last drawn. */
  conductance = 0;

  constructor(private readonly streams: readonly AirStream[]) {}

  get outdoor(): number {
    return this.streams[0]!.temperature;
  }

  /** Sets the flows for the zone's air at this temperature, and gives their conductance. */
  draw(air: number): number {
    let rate = 0;
    for (const stream of this.streams) rate += stream.draw(air);
    this.conductance = this.heatCapacity * rate;
    return this.conductance;
  }
}
