import { windowParts } from '../../fabric/window.js';
import { product } from '../../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Glazing, Window } from '../resolved.js';
import type { WindowInput } from '../schema/element.js';
import type { Context } from './context.js';
import type { Entry } from './entry.js';
import { resolveGlazing } from './glazing.js';
import { optionalScheduled } from './scheduled.js';

const U_VALUE = 'W/(m2 K)';

/** Of all the windows that the entry stands for. */
export function windowArea(entry: Entry<WindowInput>): Figure {
  const area = entry.optional('area', 'm2');
  const count = entry.optional('count', '-');
  if (area && !count) return area;
  const size = area ? [area] : [entry.input('width', 'm'), entry.input('height', 'm')];
  return product(`${entry.id}.wholeArea`, 'm2', count ? [...size, count] : size);
}

/** What a window has beyond any other surface. */
export function windowProperties(
  entry: Entry<WindowInput>,
  context: Context,
): Pick<Window, 'glazing' | 'declaredUValue' | 'frameFraction' | 'height' | 'blind' | 'shutter'> {
  const glazing = resolveGlazing(entry.data.glazing, context);
  const [blind, shutter] = [entry.optionalChild('blind'), entry.optionalChild('shutter')];
  return {
    glazing,
    ...wholeWindow(entry, glazing, context),
    height: entry.optional('height', 'm'),
    blind: blind && {
      factor: blind.input('factor', '-'),
      closed: optionalScheduled(blind, 'closed', '-', context),
      irradianceAbove: blind.optional('irradianceAbove', 'W/m2'),
    },
    shutter: shutter && {
      resistance: shutter.input('resistance', 'm2 K/W'),
      closed: optionalScheduled(shutter, 'closed', '-', context),
    },
  };
}

function wholeWindow(entry: Entry<WindowInput>, { given }: Glazing, context: Context) {
  if ('uValue' in given) return { declaredUValue: given.uValue, frameFraction: given.frameFraction };
  const sashes = entry.optional('sashes', '-');
  const [width, height] = [entry.input('width', 'm'), entry.input('height', 'm')];
  const parts = (read: Read) =>
    windowParts(read(width), read(height), read(given.frameWidth), sashes ? read(sashes) : 1);
  const frameFraction = derive(
    `${entry.id}.frameFraction`,
    '-',
    '1 - area of the glass / (width * height)',
    SOURCES.iso10077,
    (read) => parts(read).frameFraction,
  );
  if (frameFraction.value === 1) {
    const cause = `A frame of ${given.frameWidth.value} m leaves no room for glass.`;
    context.faults.push({
      path: entry.path,
      cause,
      remedy: "Check the window's size, its sashes and the frame's width.",
    });
  }
  const declaredUValue = derive(
    `${entry.id}.declaredUValue`,
    U_VALUE,
    'mean by area of the U-values of glass and frame + spacerPsi * edge of the glass / (width * height)',
    SOURCES.iso10077,
    (read) => {
      const edge = read(given.spacerPsi) * parts(read).edgeLength;
      const share = read(frameFraction);
      return (
        (1 - share) * read(given.glassUValue) + share * read(given.frameUValue) + edge / (read(width) * read(height))
      );
    },
  );
  return { declaredUValue, frameFraction };
}
