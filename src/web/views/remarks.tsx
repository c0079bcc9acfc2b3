import type { Remark } from '../../workbench/voice.js';
import { goToField } from '../forms/navigation.js';
import { goToLine } from '../state/editor.js';
import { isInText } from '../state/results.js';
import { fill, words } from '../words.js';
import { Icon } from './icon.js';

const RANKS = { error: 0, warning: 1, note: 2 };

export function Level({ level }: Pick<Remark, 'level'>) {
  return (
    <>
      <Icon name={level} />
      <span class="hidden">{words.value.levels[level]}: </span>
    </>
  );
}

function Place({ remark, isLinked }: { remark: Remark; isLinked?: boolean }) {
  const { file, line, column, cell, path } = remark;
  const lineText = line && fill(words.value.line, { line });
  if (!isLinked || !isInText(remark)) {
    return <small>{[path, file, cell ?? lineText].filter(Boolean).join(' · ')}</small>;
  }
  return (
    <small>
      {path && (
        <button type="button" class="link" onClick={() => goToField(path)}>
          {path}
        </button>
      )}
      {path && ' · '}
      <button type="button" class="link" onClick={() => goToLine(line!, column)}>
        {lineText}
      </button>
    </small>
  );
}

/** The gravest first. `isLinked` is for those of the building that is open. */
export function RemarkList({ remarks, isLinked }: { remarks: readonly Remark[]; isLinked?: boolean }) {
  return (
    <ul class="remarks">
      {remarks
        .toSorted((first, second) => RANKS[first.level] - RANKS[second.level])
        .map((remark, index) => (
          <li key={index} class={remark.level}>
            <Level level={remark.level} />
            <div>
              {remark.message} <Place remark={remark} isLinked={isLinked} />
            </div>
          </li>
        ))}
    </ul>
  );
}
