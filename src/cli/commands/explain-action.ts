import { type Explanation, explainIn } from '../../explain/explain.js';
import { type FigureList, listIn } from '../../explain/list.js';
import { stagesOf, withStudy } from '../../explain/stages.js';
import { quote, refuse } from '../../input/problem.js';
import { resolve } from '../../model/resolve/building.js';
import { studied } from '../../study/study.js';
import { loadInputs, loadStudy } from '../inputs.js';
import { print, title } from '../output.js';
import { showProgress } from '../progress.js';
import { quantityText, treeLines } from '../tree.js';
import type { ExplainFlags } from './explain.js';

/** More lines than this push the figure itself off the screen. */
const SCREENFUL = 50;
/** A list shows values this short, and leaves tables and months to the tree. */
const LONGEST_LISTED_VALUE = 40;

export async function runExplain(file: string, figure: string | undefined, flags: ExplainFlags): Promise<void> {
  const { depth, list, method, causes } = flags;
  if (figure !== undefined && list !== undefined) {
    refuse({
      cause: 'Both a figure and --list are given.',
      remedy: 'Leave one out. Quote words that belong together.',
    });
  }
  if (figure === undefined && depth !== undefined) {
    refuse({ cause: '--depth needs a figure.', remedy: 'Name one after the building, such as heating.annual.' });
  }
  const { building, weather, rules } = loadInputs(file, flags);
  const options = { rules, method, causes, onProgress: showProgress };
  const given = flags.study === undefined ? undefined : loadStudy(flags.study);
  const study = given && (await studied(building, weather, given.source, { ...given, ...options }));
  const resolved = study?.resolved ?? resolve(building, weather, options);
  const own = stagesOf(resolved, options);
  const stages = study ? withStudy(own, study.figures, study.notices) : own;
  if (figure === undefined) {
    const filter = list === true ? '' : list;
    const figures = listIn(resolved, stages, filter);
    print(figures, flags, () => describeList(figures, filter));
  } else {
    const explanation = explainIn(resolved, stages, { figure, depth });
    print(explanation, flags, () => describeTree(explanation));
  }
}

function describeTree(explanation: Explanation): string[] {
  const lines = treeLines(explanation.figure);
  const ending = `${lines[0]}\nThat took ${lines.length} lines. Add --depth 3 for the top, or explain any id in it.`;
  return [
    title(explanation, 'how a figure came about'),
    lines.join('\n'),
    ...(lines.length > SCREENFUL ? [ending] : []),
  ];
}

function describeList(list: FigureList, filter: string | undefined): string[] {
  const lines = list.figures.map((figure) => {
    const quantity = quantityText(figure);
    const shown = quantity.length > LONGEST_LISTED_VALUE ? `${quantity.slice(0, LONGEST_LISTED_VALUE)}…` : quantity;
    return `${figure.id.padEnd(40)} = ${shown}${figure.name ? `  (${figure.name})` : ''}`;
  });
  if (filter !== undefined) {
    return [title(list, 'figures'), lines.join('\n') || `No id or name holds ${quote(filter)}. Try fewer words.`];
  }
  return [
    title(list, 'main figures'),
    lines.join('\n'),
    'Name one after the building for its derivation. For the others, add --list with a word or one of your names,\n' +
      'such as: uValue, monthly, heat-balance, loads, agreement, gaps.',
  ];
}
