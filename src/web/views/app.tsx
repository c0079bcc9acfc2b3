import { effect, signal } from '@preact/signals';
import { Forms } from '../forms/forms.js';
import { drop } from '../state/dropping.js';
import { editor, historyKey } from '../state/editor.js';
import { travel } from '../state/edits.js';
import { errands } from '../state/errands.js';
import { isAtStart, panes } from '../state/layout.js';
import { tellFailure } from '../state/messages.js';
import { newerOnDisk, open } from '../state/opening.js';
import { errors } from '../state/results.js';
import { changeWork, opened, work } from '../state/work.js';
import { fill, words } from '../words.js';
import { Derivation } from './derivation.js';
import { Header } from './header.js';
import { AuditOutcome, ImportOutcome, Message } from './outcomes.js';
import { RemarkList } from './remarks.js';
import { Results } from './results.js';
import { Start } from './start.js';
import { Summary } from './summary.js';

const isDragging = signal(false);
const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false;

addEventListener('dragover', (event) => {
  if (hasFiles(event)) event.preventDefault();
  isDragging.value = hasFiles(event);
});
addEventListener('dragleave', ({ relatedTarget }) => {
  if (!relatedTarget) isDragging.value = false;
});
// Before the editor, which would paste the file in.
addEventListener(
  'drop',
  (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    isDragging.value = false;
    drop([...event.dataTransfer!.files]).catch(tellFailure);
  },
  { capture: true },
);

addEventListener('keydown', (event) => {
  const direction = historyKey(event);
  const isOurs = work.value && !isAtStart.value && !event.defaultPrevented && !document.querySelector('dialog');
  if (!isOurs || !direction) return;
  event.preventDefault();
  travel(direction);
});

effect(() => {
  document.title = work.value ? `${work.value.name} – Heatledger` : 'Heatledger';
});

const mountEditor = (parent: HTMLElement | null) => parent?.append(editor.dom);

/** Weather or rules that stand in for the file's own. */
function Overrides() {
  return (['weather', 'rules'] as const).map(
    (key) =>
      work.value![key] !== undefined && (
        <p key={key} class="override">
          {fill(words.value.overrides[key], { name: work.value![key] })}{' '}
          <button type="button" class="link" onClick={() => changeWork({ [key]: undefined })}>
            {words.value.overrides.remove}
          </button>
        </p>
      ),
  );
}

function ChangedOnDisk() {
  const [newer, labels] = [newerOnDisk.value, words.value.onDisk];
  if (!newer) return null;
  return (
    <p class="override">
      {fill(labels.changed, { name: newer.name })}{' '}
      <button type="button" class="link" onClick={() => open(newer).catch(tellFailure)}>
        {labels.open}
      </button>
    </p>
  );
}

function Errors() {
  if (errors.value.length === 0) return null;
  const title = fill(words.value.status.errors, { count: errors.value.length });
  return (
    <section class="errors" aria-label={title}>
      <h2>{title}</h2>
      <RemarkList remarks={errors.value} isLinked />
    </section>
  );
}

function Errands() {
  return (
    <aside class="errands" aria-label={words.value.errands.title} aria-live="polite">
      {errands.value.map(({ label, share, cancel }, index) => (
        <p key={index}>
          {label}
          <progress key={share === undefined} aria-label={label} {...(share !== undefined && { value: share })} />
          <button type="button" onClick={cancel}>
            {words.value.cancel}
          </button>
        </p>
      ))}
    </aside>
  );
}

function Workbench() {
  const [shown, labels] = [panes.value, words.value.panes];
  return (
    <main class="workbench">
      <Summary />
      <ChangedOnDisk />
      <Overrides />
      <div class="panes">
        <section class="pane forms" aria-label={labels.forms} hidden={!shown.includes('forms')}>
          <h2 class="hidden">{labels.forms}</h2>
          <Forms />
        </section>
        <section class="pane text" aria-label={labels.text} hidden={!shown.includes('text')} ref={mountEditor} />
        <section class="pane outcome" aria-label={labels.results} hidden={!shown.includes('results')}>
          <h2 class="hidden">{labels.results}</h2>
          {shown.includes('results') && <Results />}
        </section>
      </div>
      <Errors />
    </main>
  );
}

export function App() {
  return (
    <div class={isDragging.value ? 'app dragging' : 'app'}>
      <Header />
      {isAtStart.value ? <Start /> : opened.value && <Workbench key={opened.value.id} />}
      <Errands />
      <Derivation />
      <AuditOutcome />
      <ImportOutcome />
      <Message />
    </div>
  );
}
