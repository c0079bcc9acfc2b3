import { isVentilated } from '../../fabric/glazing-stack.js';
import { glazingState } from '../../fabric/glazing-states.js';
import { type Pane, paneGValue, paneUValue } from '../../fabric/panes.js';
import { derive, type Figure } from '../../ledger/figure.js';
import { SOURCES } from '../../ledger/sources.js';
import { libraryFigure } from '../../rules/library.js';
import type { PackValues } from '../../rules/pack.js';
import type { Glazing } from '../glazing.js';
import type { GlazingInput } from '../schema/glazing.js';
import type { Context } from './context.js';
import type { Entry } from './entry.js';
import { resolveBlind, resolveVentilation } from './glazing-blind.js';

const U_VALUE = 'W/(m2 K)';

export function resolveGlazing(name: string, context: Context): Glazing {
  const { values } = context;
  const entry = context.definition('glazings', name);
  return context.once(entry.id, () => {
    const own = entry.data.panes ? byPanes(entry, values) : byValues(entry, values);
    const finish = (side: 'inner' | 'outer') => ({
      emissivity: own.panes?.at(side === 'outer' ? 0 : -1)?.[`${side}Emissivity`] ?? values.glassEmissivity,
      absorptance: null,
      coefficient: entry.optional(`${side}Coefficient`, U_VALUE),
    });
    const airPermeability = entry.optional('airPermeability', 'm3/(h m2)');
    const blind = entry.data.blind ? resolveBlind(entry.child('blind'), own.bare, own, values) : null;
    const highest = Math.max(own.ventilated?.uValue.value ?? 0, blind?.shaded.uValue.value ?? 0);
    if (highest > Math.max(own.bare.uValue.value, 1 / values.windowFilmResistance.value)) {
      const cause = 'The moving air raises the U-value above what the surface films of the methods allow.';
      context.faults.push({ path: entry.path, cause, remedy: 'Check the flow.' });
    }
    return { name, ...own, blind, airPermeability, finishes: { inner: finish('inner'), outer: finish('outer') } };
  });
}

function byValues(entry: Entry<GlazingInput>, values: PackValues) {
  const glass = entry.optionalChild('glass');
  const fromLibrary = (property: string, unit: string) =>
    glass?.data.library ? libraryFigure('glass', glass.data.library, property, unit) : null;
  const gValue = entry.optional('gValue', '-') ?? fromLibrary('gValue', '-')!;
  const paneCount = entry.inputOr('paneCount', fromLibrary('paneCount', '-') ?? values.paneCount);
  const given: Glazing['given'] = glass
    ? framed(entry, fromLibrary('uValue', U_VALUE) ?? glass.input('uValue', U_VALUE), paneCount, values)
    : { uValue: entry.input('uValue', U_VALUE), frameFraction: entry.inputOr('frameFraction', values.frameFraction) };
  // Where only the whole window's U-value is known, the glass is taken to have it too.
  const uValue = 'uValue' in given ? given.uValue : given.glassUValue;
  const bare = { id: entry.id, uValue, gValue, paneCount, panes: null };
  return { gValue, paneCount, panes: null, given, bare, ventilated: null };
}

function byPanes(entry: Entry<GlazingInput>, values: PackValues) {
  const { id } = entry;
  const panes = entry.items('panes').map((pane): Pane => {
    const [gap, outerReflectance] = [pane.optionalChild('gap'), pane.input('reflectance', '-')];
    return {
      gap: gap && {
        thickness: gap.input('thickness', 'm'),
        gas: gap.input('gas', '-'),
        ventilation: resolveVentilation(gap.optionalChild('ventilation')),
      },
      thickness: pane.input('thickness', 'm'),
      transmittance: pane.input('transmittance', '-'),
      outerReflectance,
      innerReflectance: pane.inputOr('innerReflectance', outerReflectance),
      outerEmissivity: pane.inputOr('outerEmissivity', values.glassEmissivity),
      innerEmissivity: pane.inputOr('innerEmissivity', values.glassEmissivity),
    };
  });
  const uValue = derive(
    `${id}.glassUValue`,
    U_VALUE,
    '1 / (windowFilmResistance + resistances of the panes, and of the gaps at 10 C with 15 K across them)',
    SOURCES.iso15099,
    (read) => paneUValue(panes, values, read),
  );
  const formula = 'transmittance of the panes + the share of what they absorb that flows inwards';
  const gValue = derive(`${id}.gValue`, '-', formula, SOURCES.heatBalance, (read) => paneGValue(panes, values, read));
  const paneCount = derive(
    `${id}.paneCount`,
    '-',
    'number of panes',
    SOURCES.definition,
    (read) => panes.map((pane) => read(pane.thickness)).length,
  );
  const bare = { id, uValue, gValue, paneCount, panes };
  const ventilated = isVentilated(panes) ? glazingState(bare, null, values) : null;
  const open = ventilated ?? bare;
  const given = entry.data.frame
    ? framed(entry, open.uValue, paneCount, values)
    : {
        uValue: open.uValue,
        frameFraction: derive(`${id}.frameFraction`, '-', '0, since it has no frame', SOURCES.definition, () => 0),
      };
  return { gValue: open.gValue, paneCount, panes, given, bare, ventilated };
}

function framed(entry: Entry<GlazingInput>, glassUValue: Figure, paneCount: Figure, values: PackValues) {
  return {
    glassUValue,
    frameUValue: entry.child('frame').input('uValue', U_VALUE),
    frameWidth: entry.child('frame').input('width', 'm'),
    spacerPsi:
      entry.optional('spacerPsi', 'W/(m K)') ??
      derive(`${entry.id}.spacerPsi`, 'W/(m K)', 'none for a single pane', SOURCES.iso10077, (read) =>
        read(paneCount) > 1 ? read(values.spacerPsi) : 0,
      ),
  };
}
