import { useState } from 'preact/hooks';
import type { LanguageCode } from '../../record/options.js';
import { historyDepths } from '../state/editor.js';
import { travel } from '../state/edits.js';
import { isAtStart, PANES, panes, togglePane } from '../state/layout.js';
import { saving } from '../state/storage.js';
import { work } from '../state/work.js';
import { chooseLanguage, language, WORDINGS, words } from '../words.js';
import { Downloads } from './downloads.js';
import { Icon, IconButton } from './icon.js';

function Tools() {
  const labels = words.value;
  const [isDownloading, setDownloading] = useState(false);
  return (
    <>
      <p class="file">
        <span>{work.value!.name}</span>
        <small class={saving.value} data-saving={saving.value}>
          {saving.value === 'failed' && <Icon name="warning" />}{' '}
          {saving.value === 'failed' ? labels.notSaved : labels.saved}
        </small>
      </p>
      <div class="buttons">
        {(['undo', 'redo'] as const).map((direction) => (
          <IconButton
            key={direction}
            icon={direction}
            label={labels[direction]}
            disabled={historyDepths.value[direction] === 0}
            onClick={() => travel(direction)}
          />
        ))}
      </div>
      <fieldset class="segments" aria-label={labels.view}>
        {PANES.map((pane) => (
          <button key={pane} type="button" aria-pressed={panes.value.includes(pane)} onClick={() => togglePane(pane)}>
            {labels.panes[pane]}
          </button>
        ))}
      </fieldset>
      <button type="button" onClick={() => (isAtStart.value = true)}>
        {labels.open}
      </button>
      <button type="button" class="primary" onClick={() => setDownloading(true)}>
        {labels.downloads.title}
      </button>
      {isDownloading && <Downloads onClose={() => setDownloading(false)} />}
    </>
  );
}

export function Header() {
  return (
    <header>
      <h1>Heatledger</h1>
      {work.value && !isAtStart.value ? <Tools /> : <span class="file" />}
      <select
        aria-label={words.value.language}
        value={language.value}
        onChange={({ currentTarget }) => chooseLanguage(currentTarget.value as LanguageCode)}
      >
        {Object.entries(WORDINGS).map(([code, { name }]) => (
          <option key={code} value={code} lang={code}>
            {name}
          </option>
        ))}
      </select>
    </header>
  );
}
