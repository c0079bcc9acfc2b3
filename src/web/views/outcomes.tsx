import type { ImportOptions } from '../../import/options.js';
import type { Remark } from '../../workbench/voice.js';
import { audited, imported, importModel, openRecorded } from '../state/dropping.js';
import { message, tellFailure } from '../state/messages.js';
import { fill, fixed, words } from '../words.js';
import { Verdict } from './blocks.js';
import { Dialog } from './dialog.js';
import { RemarkList } from './remarks.js';

const MOST_FINDINGS = 30;

function Facts({ facts }: { facts: [string, string | null][] }) {
  return (
    <dl class="facts">
      {facts.map(([label, value]) => value && [<dt key={label}>{label}</dt>, <dd key={`${label} value`}>{value}</dd>])}
    </dl>
  );
}

export function AuditOutcome() {
  if (!audited.value) return null;
  const { status, source, findings, remarks, compared, weather, limits, overriddenDefaults, ...found } = audited.value;
  const labels = words.value.audit;
  const close = () => {
    audited.value = null;
  };
  const isSound = status === 'reproduced';
  const shown = findings.slice(0, MOST_FINDINGS).map(
    ({ pages, message: text, path, line }): Remark => ({
      level: 'error',
      message: text,
      path: pages ? fill(labels.pages, { pages: pages.join(', ') }) : path,
      line,
    }),
  );
  const stated = (title: string, all: readonly { path: string; value: unknown; default?: unknown }[]) =>
    all.length > 0 && (
      <details>
        <summary>
          {title} ({all.length})
        </summary>
        <Facts
          facts={all.map(({ path, value, default: usual }) => [
            path,
            [value, usual].flatMap((each) => JSON.stringify(each) ?? []).join(` ${labels.inPlaceOf} `),
          ])}
        />
      </details>
    );
  return (
    <Dialog title={fill(labels.title, { name: source.name })} onClose={close}>
      <Verdict
        tone={isSound ? 'passed' : 'failed'}
        text={labels.statuses[status]}
        detail={isSound ? labels.caution : labels.refused}
      />
      <RemarkList remarks={shown} />
      {findings.length > MOST_FINDINGS && <p>{fill(labels.more, { count: findings.length - MOST_FINDINGS })}</p>}
      <Facts
        facts={[
          [labels.building, found.building],
          [labels.date, `${found.date} · Heatledger ${found.engine.recorded}`],
          [labels.weather, weather.name],
          [labels.rules, found.rules],
          [labels.verdict, found.verdictText],
          [labels.compared, fill(labels.counts, { figures: fixed(compared.figures), pages: compared.pages })],
          [labels.fingerprint, found.fingerprint],
        ]}
      />
      {stated(labels.limits, limits)}
      {stated(labels.overridden, overriddenDefaults)}
      <RemarkList remarks={remarks} />
      <button type="button" onClick={() => openRecorded(source, found.rules).then(close, tellFailure)}>
        {labels.open}
      </button>
    </Dialog>
  );
}

export function ImportOutcome() {
  if (!imported.value) return null;
  const { source, remarks, merge = '', ...found } = imported.value;
  const labels = words.value.import;
  const close = () => {
    imported.value = null;
  };
  const area = (value: number) => `${fixed(value, 1)} m²`;
  const again = (choice: string) =>
    importModel(source, (choice || undefined) as ImportOptions['merge']).catch(tellFailure);
  return (
    <Dialog title={fill(labels.title, { name: source.name })} onClose={close}>
      <Facts
        facts={[
          [labels.spaces, `${found.spaces}`],
          [labels.floorArea, area(found.floorArea)],
          [labels.volume, `${fixed(found.volume, 1)} m³`],
          [labels.walls, area(found.exteriorWallGross)],
          [labels.roofs, area(found.roofGross)],
          [labels.windows, area(found.window)],
        ]}
      />
      <div class="buttons spread">
        <label>
          {labels.merge}{' '}
          <select value={merge} onChange={({ currentTarget }) => again(currentTarget.value)}>
            {Object.entries({ '': labels.unmerged, ...labels.merges }).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <button type="button" class="primary" onClick={close}>
          {labels.proceed}
        </button>
      </div>
      <h3>{labels.notices}</h3>
      <RemarkList remarks={remarks} />
    </Dialog>
  );
}

export function Message() {
  if (!message.value) return null;
  return (
    <Dialog title={message.value.title} onClose={() => (message.value = null)}>
      <RemarkList remarks={message.value.remarks} />
    </Dialog>
  );
}
