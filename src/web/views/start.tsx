import { useEffect, useRef, useState } from 'preact/hooks';
import { drop } from '../state/dropping.js';
import { isAtStart } from '../state/layout.js';
import { tellFailure } from '../state/messages.js';
import { open, reopen } from '../state/opening.js';
import { discard, type Kept, keptWorks } from '../state/storage.js';
import { opened, work } from '../state/work.js';
import { fill, words } from '../words.js';
import { Icon, IconButton } from './icon.js';

const EXAMPLES = {
  'garden-office': () => import('../../../templates/starter.yaml?raw'),
  house: () => import('../../../fixtures/buildings/house.yaml?raw'),
  'italy-old': () => import('../../../fixtures/buildings/italy-old.yaml?raw'),
  'italy-new': () => import('../../../fixtures/buildings/italy-new.yaml?raw'),
  'spain-new': () => import('../../../fixtures/buildings/spain-new.yaml?raw'),
};

function goBack(): void {
  isAtStart.value = false;
}

function Examples() {
  const { examples, blank } = words.value.start;
  const openBlank = () =>
    open({
      name: 'building.yaml',
      text: `format: 1\nname: ${blank.name}\nsite: {}\nconstructions: {}\nzones: []\n`,
      files: {},
    });
  const openExample = async (key: keyof typeof EXAMPLES) => {
    // Its first line points an editor to a schema that a download would not have beside it.
    const text = (await EXAMPLES[key]()).default.replace(/^# yaml-language-server.*\n#\n/, '');
    await open({ name: `${key}.yaml`, text, files: {} });
  };
  return (
    <ul class="tiles">
      <li>
        <button type="button" class="tile" onClick={() => openBlank().catch(tellFailure)}>
          <strong>{blank.name}</strong> <span>{blank.detail}</span>
        </button>
      </li>
      {(Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[]).map((key) => (
        <li key={key}>
          <button type="button" class="tile" onClick={() => openExample(key).catch(tellFailure)}>
            <strong>{examples[key].name}</strong> <span>{examples[key].detail}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function Recent() {
  const labels = words.value.start;
  const [all, setAll] = useState<Kept[]>([]);
  const refresh = () => keptWorks().then(setAll);
  useEffect(() => void refresh(), []);
  if (all.length === 0) return null;
  const when = new Intl.DateTimeFormat(words.value.locale, { dateStyle: 'medium', timeStyle: 'short' });
  return (
    <>
      <h2>{labels.recent}</h2>
      <ul class="recent">
        {all.map((kept) => {
          const { id, name, title, savedAt, text, original } = kept;
          const isOpen = id === opened.value?.id;
          const remove = () =>
            confirm(fill(labels.discardQuestion, { name: title || name })) && discard(id).then(refresh);
          return (
            <li key={id}>
              <button type="button" onClick={() => (isOpen ? goBack() : reopen(kept).catch(tellFailure))}>
                <strong>{title || name}</strong>
                <span>{[name, text !== original && labels.edited].filter(Boolean).join(' · ')}</span>
                <span>{when.format(savedAt)}</span>
              </button>
              <IconButton
                icon="close"
                label={fill(labels.discard, { name: title || name })}
                disabled={isOpen}
                onClick={remove}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}

export function Start() {
  const labels = words.value.start;
  const chooser = useRef<HTMLInputElement>(null);
  const take = () => {
    drop([...chooser.current!.files!]).catch(tellFailure);
    chooser.current!.value = '';
  };
  return (
    <main class="start">
      <div>
        {work.value && (
          <button type="button" class="link" onClick={goBack}>
            <Icon name="previous" /> {fill(labels.back, { name: work.value.name })}
          </button>
        )}
        <div class="drop-zone">
          <h2>{labels.drop}</h2>
          <p>{labels.kinds}</p>
          <button type="button" class="primary" onClick={() => chooser.current!.click()}>
            {labels.choose}
          </button>
          <input ref={chooser} type="file" multiple hidden onChange={take} />
          <p class="quiet">{labels.privacy}</p>
        </div>
        <h2>{labels.begin}</h2>
        <Examples />
        <Recent />
      </div>
    </main>
  );
}
