import { signal } from '@preact/signals';
import { compare, comparison, isComparing, isComparisonStale } from '../state/comparison.js';
import { tellFailure } from '../state/messages.js';
import { freshness, remarks, results, status } from '../state/results.js';
import { words } from '../words.js';
import { Blocks } from './blocks.js';
import { RemarkList } from './remarks.js';
import { Tabs } from './tabs.js';

const TABS = ['checks', 'needs', 'balance', 'energy', 'hours', 'comfort', 'comparison', 'notices'] as const;
const tab = signal<(typeof TABS)[number]>('checks');

// The charts load when they are first opened, to keep the first load small.
const charts = signal<typeof import('../hours/hours.js') | null>(null);
tab.subscribe(
  (key) => key === 'hours' && import('../hours/hours.js').then((loaded) => (charts.value = loaded), tellFailure),
);

function Comparison() {
  const labels = words.value.comparison;
  const found = comparison.value;
  const isStale = isComparisonStale.value;
  return (
    <>
      {(!found || isStale) && (
        <div class={isStale ? 'banner' : 'offer'}>
          <p>{isStale ? labels.stale : labels.offer}</p>
          <button
            type="button"
            class="primary"
            disabled={isComparing.value || status.value === 'faulty'}
            onClick={compare}
          >
            {isComparing.value ? labels.running : labels.start}
          </button>
        </div>
      )}
      {found && (
        <div class={isStale ? 'results faulty' : 'results'}>
          <Blocks blocks={found.blocks} ledger="comparison" />
        </div>
      )}
    </>
  );
}

function Panel() {
  const [found, labels, shown] = [results.value, words.value.status, tab.value];
  const Hours = charts.value?.Hours;
  if (shown === 'comparison') return <Comparison />;
  if (shown === 'notices') {
    return remarks.value.length > 0 ? (
      <RemarkList remarks={remarks.value} isLinked />
    ) : (
      <p class="offer">{labels.noNotices}</p>
    );
  }
  if (!found) return <p class="offer">{status.value === 'faulty' ? labels.none : labels.calculating}</p>;
  return (
    <>
      {status.value === 'faulty' && <p class="banner">{labels.stale}</p>}
      <div class={freshness.value}>
        {shown === 'hours' ? (
          Hours && <Hours hours={found.hours} />
        ) : (
          <Blocks blocks={found.blocks[shown]} ledger="results" />
        )}
      </div>
    </>
  );
}

export function Results() {
  const warnings = remarks.value.filter(({ level }) => level === 'warning').length;
  const mark = warnings > 0 && <span class="count warning">{warnings}</span>;
  const tabs = TABS.map((key) => ({ key, label: words.value.results[key], mark: key === 'notices' && mark }));
  return (
    <Tabs label={words.value.panes.results} tabs={tabs} current={tab.value} onChange={(key) => (tab.value = key)}>
      <Panel />
    </Tabs>
  );
}
