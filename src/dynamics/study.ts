import { Complex } from 'complex.js';
import { quote, refuse } from '../input/problem.js';
import { addUp } from '../ledger/arithmetic.js';
import { type Balances, solvedAt } from '../network/balances.js';
import { Modes } from '../network/modes.js';
import type { Network } from '../network/network.js';
import { powersFor, withHeaters } from '../network/periodic.js';
import { type StateSpace, stateSpaceOf } from '../network/state-space.js';
import { placeOf, type Room, type Subject } from './subject.js';

/** Past this ratio of the fastest mode to the slowest, the slowest would be left with fewer than four digits. */
const LARGEST_STIFFNESS = 1e12;

/** What all the analyses share: the room that they look at, the heating that stirs it, and the modes. */
export interface Study {
  room: Room;
  /** The rooms that the heating warms. */
  heated: Room[];
  /** W/K that hold them above everything around. Null where the room floats. */
  loss: number | null;
  /** The subject's, with the heating as one more input, shared so that it warms its rooms alike in the end. */
  network: Network;
  heating: number;
  steady: Balances;
  model: StateSpace;
  modes: Modes;
}

export function studyOf(subject: Subject, at: string | undefined): Study {
  const { rooms, network: given, basis } = subject;
  const byDefault = rooms.find(({ isHeated }) => isHeated) ?? rooms[0]!;
  const room = at === undefined ? byDefault : rooms[placeOf(at, rooms, 'at', basis ? 'chosen zone' : 'output')]!;
  const unheated = solvedAt(given, Infinity);
  const floats = ({ node }: Room) => unheated.floats([[node, 1]]);
  const heated = room.isHeated && !floats(room) ? rooms.filter((each) => each.isHeated && !floats(each)) : [room];
  const nodes = heated.map(({ node }) => node);
  const heating = given.inputs.length;
  const rises = nodes.map(() => Complex.ONE);
  const powers = floats(room) ? null : powersFor(solvedAt(withHeaters(given, nodes), Infinity), nodes, heating, rises);
  const loss = powers && addUp(powers.map(({ re }) => re));
  const weights = nodes.map((node, place) => [node, powers ? powers[place]!.re / loss! : 1] as const);
  const name = given.inputs.some((input) => input.name === 'heating') ? `heating of ${room.name}` : 'heating';
  const network = { ...given, inputs: [...given.inputs, { name, unit: 'W', weights }] };
  const model = stateSpaceOf(network);
  const modes = soundModes(model, unheated.loose.length, subject);
  return { room, heated, loss, network, heating, steady: solvedAt(network, Infinity), model, modes };
}

function soundModes(model: StateSpace, floating: number, { locate, basis }: Subject): Modes {
  const place = locate([basis ? 'zones' : 'nodes']);
  const modes = Modes.of(model, floating);
  if (!modes) {
    const cause = 'Too many like nodes follow one another along a one-way flow for their modes to be told apart.';
    return refuse({ ...place, cause, remedy: 'Join some of them into one, or give them different heat capacities.' });
  }
  const speeds = model.states.map((_, state) => -model.A.get(state, state));
  const [slowest = Infinity] = modes.rates;
  const fastest = Math.max(0, ...speeds);
  if (Math.abs(slowest) * LARGEST_STIFFNESS < fastest || modes.rates.length + floating < speeds.length) {
    const cause = `The network is too stiff: ${quote(model.states[speeds.indexOf(fastest)]!.name)} settles over 1e12 times as fast as its slowest mode.`;
    return refuse({ ...place, cause, remedy: 'Give that node no heat capacity, or join it to its neighbour.' });
  }
  if (slowest > 0) return modes;
  const cause = 'The network gains heat as it warms, so it never settles.';
  return refuse({ ...place, cause, remedy: 'Check the thermal bridges that are negative.' });
}
