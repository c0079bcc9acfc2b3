import { computed, signal } from '@preact/signals';

export const PANES = ['forms', 'text', 'results'] as const;
export type Pane = (typeof PANES)[number];

export const FORM_TABS = ['site', 'constructions', 'zones', 'elements', 'systems', 'certificate', 'more'] as const;
export type FormTab = (typeof FORM_TABS)[number];

const narrow = matchMedia('(max-width: 1000px)');
const isNarrow = signal(narrow.matches);
narrow.addEventListener('change', () => {
  isNarrow.value = narrow.matches;
});

/** The last is the one that was last asked for. */
const wanted = signal<Pane[]>(innerWidth >= 1800 ? ['results', 'text', 'forms'] : ['results', 'forms']);

export const panes = computed(() => (isNarrow.value ? wanted.value.slice(-1) : wanted.value));

export function showPane(pane: Pane): void {
  wanted.value = [...wanted.value.filter((each) => each !== pane), pane];
}

export function togglePane(pane: Pane): void {
  if (!panes.value.includes(pane)) showPane(pane);
  else if (panes.value.length > 1) wanted.value = wanted.value.filter((each) => each !== pane);
}

export const isAtStart = signal(false);
export const formTab = signal<FormTab>('site');
/** The places of the zone and the construction in the forms, and of the zone whose hours are drawn. */
export const picked = { zones: signal(0), constructions: signal(0), hours: signal(0) };
