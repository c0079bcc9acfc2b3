import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { words } from '../words.js';
import { IconButton } from './icon.js';

interface Props {
  title: string;
  onClose: () => void;
  /** At the side, and as high as the window. */
  isSheet?: boolean;
  children: ComponentChildren;
}

export function Dialog({ title, onClose, isSheet, children }: Props) {
  const [dialog, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current!.showModal();
    return () => void setTimeout(() => document.activeElement === document.body && opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} class={isSheet ? 'sheet' : ''} aria-labelledby={id} onClose={onClose} closedby="any">
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <IconButton icon="close" label={words.value.close} onClick={() => dialog.current!.close()} />
      </div>
      <div class="dialog-body" tabIndex={0}>
        {children}
      </div>
    </dialog>
  );
}
