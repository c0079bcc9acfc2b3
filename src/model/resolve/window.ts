import { windowParts } from '../../fabric/window.js';
import { product } from '../../ledger/arithmetic.js';
import { derive, type Figure, type Read } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import type { Glazing } from '../glazing.js';
import type { Window } from '../resolved.js';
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
  const shutter = entry.optionalChild('shutter');
  const whole = wholeWindow(entry, glazing, context);
  return {
    glazing,
    ...whole,
    height: entry.optional('height', 'm'),
    blind: blindOf(entry, glazing, whole, context),
    shutter: shutter && {
      resistance: shutter.input('resistance', 'm2 K/W'),
      closed: optionalScheduled(shutter, 'closed', '-', context),
    },
  };
}

function blindOf(
  entry: Entry<WindowInput>,
  { blind: own, bare, ventilated }: Glazing,
  { declaredUValue, frameFraction }: Pick<Window, 'declaredUValue' | 'frameFraction'>,
  context: Context,
): Window['blind'] {
  const stated = entry.optionalChild('blind');
  const control = {
    closed: stated && optionalScheduled(stated, 'closed', '-', context),
    irradianceAbove: stated?.optional('irradianceAbove', 'W/m2') ?? null,
  };
  if (!own && stated && stated.data.factor === undefined) {
    const remedy = 'Give the factor, or describe the blind in the glazing.';
    context.faults.push({ path: [...stated.path, 'factor'], cause: 'This is missing.', remedy });
  }
  if (!own) return stated && { factor: stated.input('factor', '-'), ...control };
  const formula = '1 / (U-value + share of glass * change in the U-value of the glass) - 1 / U-value';
  const resistance = derive(`${entry.id}.blind.resistance`, 'm2 K/W', formula, SOURCES.glazing, (read) => {
    const change = read(own.shaded.uValue) - read((ventilated ?? bare).uValue);
    return 1 / (read(declaredUValue) + (1 - read(frameFraction)) * change) - 1 / read(declaredUValue);
  });
  return { factor: own.factor, gains: own.gains, resistance, ...control };
}

function wholeWindow(entry: Entry<WindowInput>, { given }: Glazing, context: Context) {
  if ('uValue' in given) return { declaredUValue: given.uValue, frameFraction: given.frameFraction };
  const sashes = entry.optional('sashes', '-');
  const whole = framedWindow(entry.id, given, {
    sashes,
    width: entry.input('width', 'm'),
    height: entry.input('height', 'm'),
  });
  if (whole.frameFraction.value === 1) {
    const cause = `A frame of ${given.frameWidth.value} m leaves no room for glass.`;
    context.faults.push({
      path: entry.path,
      cause,
      remedy: "Check the window's size, its sashes and the frame's width.",
    });
  }
  return whole;
}

/** The U-value and the frame fraction of a window of this size. */
export function framedWindow(
  id: string,
  given: Exclude<Glazing['given'], { uValue: Figure }>,
  { width, height, sashes }: { width: Figure; height: Figure; sashes: Figure | null },
) {
  const parts = (read: Read) =>
    windowParts(read(width), read(height), read(given.frameWidth), sashes ? read(sashes) : 1);
  const frameFraction = derive(
    `${id}.frameFraction`,
    '-',
    '1 - area of the glass / (width * height)',
    SOURCES.iso10077,
    (read) => parts(read).frameFraction,
  );
  const declaredUValue = derive(
    `${id}.declaredUValue`,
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
