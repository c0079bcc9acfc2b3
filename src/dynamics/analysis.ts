import { checkOptions } from '../calculation/options.js';
import type { Weather } from '../climate/weather.js';
import { readDocument } from '../input/document.js';
import { type Notice, quote, refuseAny } from '../input/problem.js';
import { isTextSource } from '../input/text.js';
import { readBuilding } from '../model/parse.js';
import type { Building } from '../model/schema/building.js';
import { builtInPack } from '../rules/pack.js';
import { SECONDS_IN_HOUR } from '../time/calendar.js';
import { buildingSubject } from './building.js';
import { exportOf } from './export.js';
import { dependenceOf, frequencyResponseOf, periodicDayOf, transferFunctionsOf } from './in-frequency.js';
import { equivalentsOf, modesAt, passagesOf, timeConstantsOf } from './in-time.js';
import { isList, listSubject } from './list.js';
import { type NetworkOptions, networkOptionsSchema } from './options.js';
import { type Study, studyOf } from './study.js';
import { placeOf, type Subject } from './subject.js';

export type NetworkAnalysis = ReturnType<typeof analyseSource>;

export function analyseSource(source: unknown, weather: Weather | undefined, options: NetworkOptions) {
  checkOptions(networkOptionsSchema, options);
  const subject = subjectOf(source, weather, options);
  const study = studyOf(subject, options.at);
  const { network, room, heated, heating, model, loss } = study;
  const { input, output, vary, step, series = false } = options;
  const path = {
    input: input === undefined ? heating : placeOf(input, network.inputs, 'input', 'input'),
    output: output === undefined ? room.output : placeOf(output, network.outputs, 'output', 'output'),
  };
  const passages = passagesOf(study, options);
  const hasModel = options.model || series || step !== undefined;
  return {
    ...subject.basis,
    name: subject.name,
    nodeCount: network.nodes.length,
    states: model.states.map(({ name }) => name),
    inputs: subject.network.inputs.map(({ name }) => name),
    outputs: network.outputs.map(({ name }) => name),
    at: room.name,
    heated: heated.map(({ name }) => name),
    heatLossCoefficient: loss,
    ...modesAt(room, study),
    timeConstants: (subject.basis ? subject.rooms : [room]).map((each) => timeConstantsOf(each, study)),
    transferFunctions: transferFunctionsOf(study, path),
    frequencyResponse: frequencyResponseOf(study, path, options.periods),
    dependence: vary === undefined ? null : dependenceOf(study, path, vary),
    periodicDay: periodicDayOf(subject, study, passages.conditions.warm),
    equivalents: equivalentsOf(study),
    ...passages,
    ...(hasModel && { model: exportOf(subject, step ?? SECONDS_IN_HOUR, series) }),
    notices: [...subject.notices, ...noticesOf(study)],
  };
}

function subjectOf(source: unknown, weather: Weather | undefined, options: NetworkOptions): Subject {
  const { file, rules, zones, day, series } = options;
  if (!isList(source, file)) {
    const pack = typeof rules === 'string' ? builtInPack(rules) : rules;
    const building = isTextSource(source) ? readBuilding(source, file, pack) : (source as Building);
    return buildingSubject(building, weather, options);
  }
  const stray = Object.entries({ weather, rules, zones, day, series }).filter(([, value]) => value);
  refuseAny(
    stray.map(([key]) => ({ path: [key], cause: 'This applies only to a building.', remedy: 'Remove it.' })),
    ([key]) => ({ path: `options.${key}` }),
  );
  return listSubject(readDocument(source, file));
}

function noticesOf({ network, steady, modes, loss, room }: Study): Notice[] {
  const notices: Notice[] = [];
  if (steady.loose.length > 0) {
    const names = steady.loose.slice(0, 6).map((node) => quote(network.nodes[node]!.name));
    const missing = ` So ${quote(room.name)} has no steady state, periodic day or equivalent, and starts from one temperature throughout.`;
    const message = `No given temperature reaches the part with ${names.join(', or that with ')}, which keeps its heat for ever.`;
    notices.push({ code: 'network-floats', level: 'warning', message: message + (loss === null ? missing : '') });
  }
  if (modes.nudge > 0) {
    const message = `Like nodes along a one-way flow share a mode. To part them, the modes and times take heat capacities that differ by up to ${Number((100 * modes.nudge).toPrecision(1))} %. The matrices, frequency response and periodic day are exact.`;
    notices.push({ code: 'network-modes-parted', level: 'note', message });
  }
  return notices;
}
