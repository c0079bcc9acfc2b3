import type { ComponentChildren } from 'preact';
import { useId } from 'preact/hooks';

interface Props<Key> {
  label: string;
  tabs: { key: Key; label: string; mark?: ComponentChildren }[];
  current: Key;
  onChange: (key: Key) => void;
  children: ComponentChildren;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs<Key extends string>({ label, tabs, current, onChange, children }: Props<Key>) {
  const id = useId();
  const move = ({ key }: KeyboardEvent) => {
    if (!STEPS[key]) return;
    const next = tabs.at((tabs.findIndex((tab) => tab.key === current) + STEPS[key]) % tabs.length)!;
    onChange(next.key);
    document.getElementById(id + next.key)!.focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={move}>
        {tabs.map(({ key, label: name, mark }) => (
          <button
            key={key}
            id={id + key}
            type="button"
            role="tab"
            aria-selected={key === current}
            tabIndex={key === current ? 0 : -1}
            onClick={() => onChange(key)}
          >
            {name}
            {mark}
          </button>
        ))}
      </div>
      <div key={current} class="panel" role="tabpanel" aria-labelledby={id + current} tabIndex={0}>
        {children}
      </div>
    </>
  );
}
