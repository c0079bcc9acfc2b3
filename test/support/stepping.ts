import { inverse, Matrix } from 'ml-matrix';

const dot = (row, values) => row.reduce((sum, factor, place) => sum + factor * values[place], 0);

/** Steps an exported model as its manual says, and gives the outputs at the end of each step. */
export function stepped({ A, B, C, D }, start, steps, inputsAt) {
  let state = start;
  return Array.from({ length: steps }, (_, step) => {
    const inputs = inputsAt(step);
    state = A.map((row, place) => dot(row, state) + dot(B[place], inputs));
    return C.map((row, place) => dot(row, state) + dot(D[place], inputs));
  });
}

/** The continuous model by backward Euler, which is the hourly method's scheme. */
export function implicit({ A, B, C, D }, step) {
  const decay = inverse(Matrix.eye(A.length).sub(new Matrix(A).mul(step)));
  return { A: decay.to2DArray(), B: decay.mmul(new Matrix(B).mul(step)).to2DArray(), C, D };
}

/** The curve of least bandwidth through 24 hourly values, by the Dirichlet kernel. */
function smooth(values, hour) {
  const kernel = (lag) =>
    Math.abs(Math.sin((Math.PI * lag) / 24)) < 1e-9 ? 1 : Math.sin(Math.PI * lag) / Math.tan((Math.PI * lag) / 24) / 24;
  return values.reduce((sum, value, instant) => sum + value * kernel(hour - instant), 0);
}

/** The outputs at the 24 instants of a day that has been stepped until it repeats, from the steady state of its means. */
export function repeatedDay({ continuous, discrete }, values, days) {
  const perHour = 3600 / discrete.step;
  const means = Matrix.columnVector(values.map((day) => day.reduce((sum, value) => sum + value) / 24));
  const start = inverse(new Matrix(continuous.A)).mmul(new Matrix(continuous.B)).mmul(means).neg().getColumn(0);
  const day = Array.from({ length: 24 * perHour }, (_, step) =>
    values.map((each) => smooth(each, (step + 0.5) / perHour)),
  );
  const last = stepped(discrete, start, days * day.length, (step) => day[step % day.length]).slice(-day.length);
  return Array.from({ length: 24 }, (_, hour) => last.at(hour * perHour - 1));
}
