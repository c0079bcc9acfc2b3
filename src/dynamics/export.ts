import type { Matrix } from 'ml-matrix';
import type { End, Signal } from '../network/network.js';
import { discretised, stateSpaceOf } from '../network/state-space.js';
import { HOURS_IN_YEAR, SECONDS_IN_HOUR } from '../time/calendar.js';
import type { Subject } from './subject.js';

type Rows = number[][];

/** All that is needed to simulate or control the network elsewhere. Time is in seconds. */
export interface NetworkModel {
  format: 1;
  name: string;
  states: { name: string; unit: string; heatCapacity: number }[];
  inputs: { name: string; unit: string }[];
  outputs: { name: string; unit: string }[];
  /** dx/dt = A x + B u, y = C x + D u. */
  continuous: Record<'A' | 'B' | 'C' | 'D', Rows>;
  /** x[k+1] = A x[k] + B u[k], for inputs that hold through each step. */
  discrete: Record<'A' | 'B' | 'C' | 'D', Rows> & { step: number };
  /** W/K */
  conductances: { name: string; from: string; to: string; conductance: number; oneWay: boolean }[];
  /** One list of hours for each input, and for each output of the free-floating hourly method. */
  series?: { step: number; initialState: number[]; inputs: Rows; hourlyMethod: Rows };
  /** What the model holds fixed or leaves out. */
  notices: { code: string; message: string }[];
}

export function exportOf({ name, network, year, notices }: Subject, step: number, hasSeries: boolean): NetworkModel {
  const model = stateSpaceOf(network);
  const discrete = discretised(model, step);
  const [C, D] = [model.C.to2DArray(), model.D.to2DArray()];
  const labels = (signals: readonly Signal[]) => signals.map(({ name, unit }) => ({ name, unit }));
  const nameOf = (end: End) => ('node' in end ? network.nodes[end.node]! : network.inputs[end.input]!).name;
  const series = hasSeries &&
    year && {
      step: SECONDS_IN_HOUR,
      initialState: stateAfter(step === SECONDS_IN_HOUR ? discrete : discretised(model, SECONDS_IN_HOUR), year),
      inputs: year.inputs.map((hours) => [...hours]),
      hourlyMethod: year.outputs.map((hours) => [...hours]),
    };
  return {
    format: 1,
    name,
    states: model.states.map(({ name, heatCapacity }) => ({ name, unit: 'C', heatCapacity })),
    inputs: labels(network.inputs),
    outputs: labels(network.outputs),
    continuous: { A: model.A.to2DArray(), B: model.B.to2DArray(), C, D },
    discrete: { step, A: discrete.A.to2DArray(), B: discrete.B.to2DArray(), C, D },
    conductances: network.links.map(({ name, from, to, conductance, oneWay = false }) => {
      return { name, from: nameOf(from), to: nameOf(to), conductance, oneWay };
    }),
    ...(series && { series }),
    notices: notices.map(({ code, message }) => ({ code, message })),
  };
}

/** The state at the end of a year of warming up, in which the next one starts. */
function stateAfter({ A, B }: { A: Matrix; B: Matrix }, year: NonNullable<Subject['year']>): number[] {
  const rows = A.to2DArray().map((row, state) => Float64Array.from([...row, ...B.getRow(state)]));
  let state = rows.map(() => year.initialTemperature);
  for (let hour = 0; hour < HOURS_IN_YEAR; hour++) {
    const known = Float64Array.from([...state, ...year.inputs.map((hours) => hours[hour]!)]);
    state = rows.map((row) => {
      let sum = 0;
      for (let column = 0; column < row.length; column++) sum += row[column]! * known[column]!;
      return sum;
    });
  }
  return state;
}
