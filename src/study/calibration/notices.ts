import type { Path } from '../../input/path.js';
import { type Notice, quote } from '../../input/problem.js';
import type { Traced } from '../../ledger/traced.js';
import type { Setting } from '../part.js';
import type { Calibration } from './result.js';
import type { Series } from './series.js';

interface Ending {
  hasSettled: boolean;
  isShortOfPlant: boolean;
}

/** What makes a fit mean less than it seems to. */
export function calibrationNotices(
  { inputs, inseparable, measurements }: Traced<Calibration>,
  series: readonly Series[],
  { hasSettled, isShortOfPlant }: Ending,
  { building, file }: Setting,
): Notice[] {
  const notices = series.flatMap((each) => each.notices);
  const warn = (code: string, path: Path, message: string) =>
    notices.push({ code, level: 'warning', ...file.locate(['calibration', ...path]), message });
  if (building.year.generated) {
    warn(
      'calibration-on-generated-year',
      [],
      'The weather is a generated year, not that of the measurements, so the fitted inputs make up for the difference. Give the weather of the measured period.',
    );
  }
  for (const { names } of inseparable) {
    const [first, second] = names.map(quote);
    warn(
      'inputs-inseparable',
      ['inputs'],
      `The measurements cannot tell ${first} from ${second}: other pairs of values fit as well. Fix one of them, or measure something that parts them.`,
    );
  }
  for (const [index, { name, doubt }] of inputs.entries()) {
    const [path, input] = [['inputs', index], quote(name)];
    if (doubt === 'noEffect')
      warn('input-without-effect', path, `${input} has no effect on the fitted readings, so its value is no finding.`);
    if (doubt === 'atBound')
      warn('input-at-bound', path, `${input} ends at a bound, so it may be making up for an error elsewhere.`);
    if (doubt === 'loose')
      warn('input-loose', path, `The measurements hardly narrow the range of ${input}, so its value is no finding.`);
  }
  for (const [index, { name, quantity, after }] of measurements.entries()) {
    const [path, own] = [['measurements', index], quote(name)];
    if (!after.heldOut) warn('nothing-held-out', path, `No reading of ${own} was left out, so the fit is untested.`);
    if (after.fitted?.isWithinLimits === false)
      warn('poor-fit', path, `Even the calibrated building misses ${own} by more than the limits.`);
    else if (after.heldOut?.isWithinLimits === false)
      warn(
        'poor-prediction',
        path,
        `The calibrated building misses the held-out readings of ${own} by more than the limits.`,
      );
    if (quantity !== 'electricity') continue;
    if (series[index]!.otherUse === 0) {
      const message = `${own} is compared with the systems alone. If its meter also feeds appliances, state their mean power as otherUse.`;
      warn('other-use-not-stated', path, message);
    }
    if (building.systems.photovoltaics.length > 0)
      warn(
        'production-not-subtracted',
        path,
        `${own} is compared with all that is used, whether bought or made on site.`,
      );
  }
  if (isShortOfPlant)
    warn('calibrated-plant-too-small', [], 'The generators of the calibrated building cannot meet its demand.');
  if (!hasSettled) warn('fit-unsettled', [], 'The fit had not settled when it was stopped. Fit fewer inputs.');
  return notices;
}
