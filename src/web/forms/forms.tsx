import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { parsePath } from '../../input/path.js';
import { form, outline, prepare, wantsHints } from '../state/edits.js';
import { FORM_TABS, type FormTab, formTab, picked } from '../state/layout.js';
import { buildUp, constructionName, errors, freshness, status } from '../state/results.js';
import { opened } from '../state/work.js';
import { Blocks } from '../views/blocks.js';
import { Icon } from '../views/icon.js';
import { Tabs } from '../views/tabs.js';
import { words } from '../words.js';
import { Card } from './cards.js';
import { Control } from './control.js';
import { Group, type GroupPart, Section } from './group.js';
import { AddButton, type Collection, membersOf } from './members.js';
import { KEYS, tabOf } from './navigation.js';
import { Notes } from './notes.js';
import { dataAt, hasErrors, type Part, partOf, remarksAt } from './parts.js';

const focused = signal<HTMLElement | null>(null);

const fieldOf = ({ shape, path }: GroupPart, key: string) =>
  partOf(shape.fields.find((field) => field.key === key)!, path);

interface PickerProps {
  root: GroupPart;
  section: 'zones' | 'constructions';
  /** Without the means to add, copy and remove. */
  isBare?: boolean;
  children: (member: GroupPart) => ComponentChildren;
}

/** One member at a time of a long list. */
function Picker({ root, section, isBare, children }: PickerProps) {
  const collection = fieldOf(root, section) as Collection;
  const members = membersOf(collection);
  const place = Math.min(picked[section].value, members.length - 1);
  const pick = (index: number) => {
    picked[section].value = index;
  };
  const member = members[place] as GroupPart | undefined;
  return (
    <div class="group" data-path={section}>
      <fieldset class="chips" aria-label={collection.label}>
        {members.map(({ label, path }, index) => (
          <button key={index} type="button" aria-pressed={index === place} onClick={() => pick(index)}>
            {hasErrors(path) && <Icon name="error" />} {label}
          </button>
        ))}
        {(!isBare || !member) && <AddButton collection={collection} onAdded={pick} />}
      </fieldset>
      <Notes path={[section]} remarks={remarksAt([section])} />
      {member &&
        (isBare ? (
          <div key={place}>{children(member)}</div>
        ) : (
          <Card key={place} collection={collection} member={member} onAdded={pick}>
            {children(member)}
          </Card>
        ))}
    </div>
  );
}

/** That of the field which has the cursor. It is read from the page, once the form has reached that. */
function Hint() {
  const [hint, setHint] = useState<string>();
  useEffect(() => setHint(focused.value?.dataset.hint), [focused.value, form.value]);
  return <>{hint || words.value.forms.guide}</>;
}

function onFocus({ target }: Event): void {
  focused.value = target as HTMLElement;
  wantsHints.value = true;
  prepare();
}

function BuildUp() {
  const { name, blocks, isStale } = buildUp.value;
  // It needs no sound building, so errors elsewhere leave it fresh.
  const look = isStale ? 'results faulty' : status.value === 'faulty' ? '' : freshness.value;
  return (
    <div class={`build-up ${look}`} inert={isStale}>
      {name === constructionName.value && <Blocks blocks={blocks} ledger="buildUp" />}
    </div>
  );
}

function Tab({ root, tab }: { root: GroupPart; tab: FormTab }) {
  const labels = words.value.forms;
  switch (tab) {
    case 'constructions':
      return (
        <div class="group">
          <Picker root={root} section="constructions">
            {(member) => [<BuildUp key="drawing" />, <Control key="fields" part={member as Part} />]}
          </Picker>
          <Section part={fieldOf(root, 'materials')} />
          <Section part={fieldOf(root, 'glazings')} />
        </div>
      );
    case 'zones':
      return (
        <Picker root={root} section="zones">
          {(member) => <Group part={member} omitted={['elements']} />}
        </Picker>
      );
    case 'elements':
      return (
        <Picker root={root} section="zones" isBare>
          {(member) => (
            <div class="group">
              <p class="quiet">
                {labels.elementsGuide} {dataAt(['tables', 'elements']) !== undefined && labels.tableGuide}
              </p>
              <Control part={fieldOf(member, 'elements')} />
            </div>
          )}
        </Picker>
      );
    case 'systems':
      return <Control part={fieldOf(root, 'systems')} />;
    case 'more': {
      const omitted = [...Object.values(KEYS).flat(), '$schema', 'format'];
      return <Group part={root} omitted={omitted} />;
    }
    default:
      return <Group part={root} only={KEYS[tab]} isRest />;
  }
}

export function Forms() {
  const labels = words.value;
  if (!form.value || outline.value.id !== opened.value?.id) return <p class="offer">{labels.status.loading}</p>;
  const root: GroupPart = { shape: form.value, path: [], label: labels.panes.forms };
  const places = errors.value.flatMap(({ path, table }) => (path && !table ? tabOf(parsePath(path)) : []));
  const tabs = FORM_TABS.map((key) => {
    const count = places.filter((place) => place === key).length;
    return { key, label: labels.tabs[key], mark: count > 0 && <span class="count error">{count}</span> };
  });
  const { isReadable } = outline.value;
  return (
    <>
      <Tabs label={labels.panes.forms} tabs={tabs} current={formTab.value} onChange={(key) => (formTab.value = key)}>
        {!isReadable && <p class="banner">{labels.forms.unreadable}</p>}
        <fieldset
          class="form"
          disabled={!isReadable}
          aria-label={labels.tabs[formTab.value]}
          onFocusIn={onFocus}
          onFocusOut={() => (focused.value = null)}
        >
          <Tab root={root} tab={formTab.value} />
        </fieldset>
      </Tabs>
      <p class="hint" aria-hidden="true">
        <Hint />
      </p>
    </>
  );
}
