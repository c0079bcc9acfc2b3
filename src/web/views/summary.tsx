import { replaceText } from '../state/editor.js';
import { errors, freshness, isOutOfDate, results, status } from '../state/results.js';
import { pin, text } from '../state/work.js';
import { fill, words } from '../words.js';
import { Cards, ClassBadge, Verdict } from './blocks.js';
import { Icon } from './icon.js';

function Pin() {
  const labels = words.value.pin;
  const toggle = () => {
    pin.value = pin.value ? null : { text: text.value!, values: results.value!.values };
  };
  return (
    <div class="buttons">
      {pin.value && pin.value.text !== text.value && (
        <button type="button" onClick={() => replaceText(pin.value!.text)}>
          {labels.restore}
        </button>
      )}
      <button
        type="button"
        class={pin.value ? 'on' : ''}
        title={labels.guide}
        disabled={!pin.value && (isOutOfDate.value || !results.value)}
        onClick={() => (pin.value || status.value === 'current') && toggle()}
      >
        <Icon name="pin" /> {pin.value ? labels.unpin : labels.pin}
      </button>
    </div>
  );
}

function spoken(): string {
  if (status.value === 'faulty') return fill(words.value.status.errors, { count: errors.value.length });
  if (isOutOfDate.value) return words.value.status.outOfDate;
  const { rating, verdict } = results.value ?? {};
  return rating ? `${rating.label}: ${rating.name}. ${verdict!.text}` : '';
}

/** The class and the main figures, in sight whichever panes are. */
export function Summary() {
  const found = results.value;
  const labels = words.value.status;
  const isFaulty = isOutOfDate.value;
  return (
    <section class="summary" aria-label={labels.summary} data-status={status.value}>
      {found ? (
        <div class={freshness.value}>
          <ClassBadge rating={found.rating} />
          <Cards cards={found.cards} ledger="results" />
          <Verdict tone={found.verdict.tone} text={found.verdict.text} />
        </div>
      ) : (
        <p class="quiet">{isFaulty ? labels.none : labels.calculating}</p>
      )}
      {found && (
        <p class={`state ${isFaulty ? 'faulty' : status.value}`} aria-hidden={status.value === 'current'}>
          <Icon name={isFaulty ? 'warning' : 'note'} /> {isFaulty ? labels.outOfDate : labels.calculating}
        </p>
      )}
      <Pin />
      <p class="hidden" role="status">
        {status.value !== 'calculating' && spoken()}
      </p>
    </section>
  );
}
