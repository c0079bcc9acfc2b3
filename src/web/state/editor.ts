import { defaultKeymap, history, historyKeymap, isolateHistory, redoDepth, undoDepth } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { batch, effect, signal } from '@preact/signals';
import type { Remark } from '../../workbench/voice.js';
import { words } from '../words.js';
import { showPane } from './layout.js';
import { changeWork } from './work.js';

// The editor holds the text and its history, whether or not it is shown, so one undo serves the forms too.

export const historyDepths = signal({ undo: 0, redo: 0 });

export function historyKey({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || !/^[yz]$/i.test(key)) return undefined;
  return shiftKey || key.toLowerCase() === 'y' ? 'redo' : 'undo';
}

const label = new Compartment();
const labelled = () => EditorView.contentAttributes.of({ 'aria-label': words.value.textLabel, tabindex: '0' });

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)', fontStyle: 'italic' },
  { tag: tags.propertyName, color: 'var(--accent)' },
  { tag: tags.labelName, color: 'var(--open)' },
]);

const listener = EditorView.updateListener.of(({ docChanged, state }) => {
  if (!docChanged) return;
  batch(() => {
    changeWork({ text: state.doc.toString() });
    historyDepths.value = { undo: undoDepth(state), redo: redoDepth(state) };
  });
});

export const editor = new EditorView();

export function loadText(text: string): void {
  const extensions = [
    history({ minDepth: 1000, newGroupDelay: 1500 }),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    lineNumbers(),
    EditorView.lineWrapping,
    lintGutter(),
    highlightActiveLine(),
    yaml(),
    syntaxHighlighting(colours),
    label.of(labelled()),
    listener,
  ];
  editor.setState(EditorState.create({ doc: text, extensions }));
  historyDepths.value = { undo: 0, redo: 0 };
}

effect(() => editor.dispatch({ effects: label.reconfigure(labelled()) }));

/** Keystrokes in one field are undone together, and any other change by itself. */
export function replaceText(text: string, isTyping = false): void {
  const before = editor.state.doc.toString();
  const shorter = Math.min(before.length, text.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === text[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === text.at(-1 - end)) end++;
  if (before === text) return;
  editor.dispatch({
    changes: { from: start, to: before.length - end, insert: text.slice(start, text.length - end) },
    effects: EditorView.scrollIntoView(start, { yMargin: 80 }),
    annotations: isTyping ? [] : isolateHistory.of('full'),
  });
}

/** Each runs from its place to the end of that key and its value, or of the line. */
export function underline(remarks: readonly Remark[]): void {
  const { doc } = editor.state;
  const diagnostics = remarks.map(({ line: number = 1, column = 1, level, message }): Diagnostic => {
    const line = doc.line(Math.min(number, doc.lines));
    const start = Math.max(0, Math.min(column - 1, line.length - 1));
    const [marked] = /^\{[^}]*\}?|^.+?(?=, | \}| #|$)|^/.exec(line.text.slice(start))!;
    const from = line.from + start;
    return { from, to: from + marked.length, message, severity: level === 'error' ? level : 'warning' };
  });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}

export function goToLine(number: number, column = 1): void {
  showPane('text');
  requestAnimationFrame(() => {
    const line = editor.state.doc.line(Math.min(number, editor.state.doc.lines));
    const anchor = Math.min(line.to, line.from + column - 1);
    editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    editor.focus();
  });
}
