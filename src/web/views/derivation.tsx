import { signal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { Ledger } from '../../workbench/bench.js';
import type { Input, Step } from '../../workbench/steps.js';
import { engines } from '../engine/engine.js';
import { isComparisonStale } from '../state/comparison.js';
import { goToLine } from '../state/editor.js';
import { tellFailure } from '../state/messages.js';
import { results, status } from '../state/results.js';
import { opened } from '../state/work.js';
import { language, words } from '../words.js';
import { Dialog } from './dialog.js';

/** The figure whose derivation is open. */
export const explained = signal<{ ledger: Ledger; id: string } | null>(null);

const close = () => {
  explained.value = null;
};

// A file can be dropped while it is open.
opened.subscribe(close);

function useStep(id: string): Step | null | undefined {
  const [step, setStep] = useState<Step | null>();
  const ledger = explained.value?.ledger;
  useEffect(() => {
    const engine = ledger === 'comparison' ? engines.comparer : engines.calculator;
    if (ledger) engine.ask((bench) => bench.step(ledger, id, language.value)).then(setStep, tellFailure);
  }, [id, results.value]);
  return step;
}

function Quantity({ input: { id, name, quantity } }: { input: Input }) {
  return (
    <>
      <code>{id}</code> = <b>{quantity}</b> {name && <span class="quiet">{name}</span>}
    </>
  );
}

function Origin({ input: { note, line } }: { input: Input }) {
  if (line === undefined) return <cite>{note}</cite>;
  const go = () => {
    close();
    goToLine(line);
  };
  return (
    <button type="button" class="link" onClick={go}>
      {note}
    </button>
  );
}

function Branch({ input }: { input: Input }) {
  const [isOpen, setOpen] = useState(false);
  if (!input.isDerived) {
    return (
      <p class="leaf">
        <Quantity input={input} /> <Origin input={input} />
      </p>
    );
  }
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <Quantity input={input} />
      </summary>
      {isOpen && <Unfolded id={input.id} />}
    </details>
  );
}

function Unfolded({ id, isRoot }: { id: string; isRoot?: boolean }) {
  const step = useStep(id);
  if (!step) return <p class="quiet">{step === null ? words.value.derivation.gone : '…'}</p>;
  return (
    <>
      {isRoot && (
        <p class="root">
          <Quantity input={step} />
        </p>
      )}
      <div class="step">
        <p class="formula">
          {step.formula && `= ${step.formula}`} <Origin input={step} />
        </p>
        {step.inputs.map(({ heading, members }, index) => {
          const branches = members.map((input) => <Branch key={input.id} input={input} />);
          return heading ? (
            <details key={index}>
              <summary>{heading}</summary>
              <div class="step">{branches}</div>
            </details>
          ) : (
            branches
          );
        })}
      </div>
    </>
  );
}

export function Derivation() {
  if (!explained.value) return null;
  const { title, guide } = words.value.derivation;
  const banners = {
    results: status.value === 'faulty' && words.value.status.stale,
    comparison: isComparisonStale.value && words.value.comparison.stale,
    buildUp: false,
  };
  const banner = banners[explained.value.ledger];
  return (
    <Dialog title={title} onClose={close} isSheet>
      <div class="derivation">
        {banner && <p class="banner">{banner}</p>}
        <Unfolded id={explained.value.id} isRoot />
        <p class="quiet">{guide}</p>
      </div>
    </Dialog>
  );
}
