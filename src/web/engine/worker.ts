import { expose } from 'comlink';
import { InputError } from '../../input/problem.js';
import { Bench } from '../../workbench/bench.js';

// Of an error only the message crosses to the page, so a refusal goes as plain data.
expose(
  new Proxy(new Bench(), {
    get:
      (bench, name) =>
      async (...given: unknown[]) => {
        try {
          return await Reflect.get(bench, name).apply(bench, given);
        } catch (error) {
          throw error instanceof InputError ? { problems: error.problems } : error;
        }
      },
  }),
);
