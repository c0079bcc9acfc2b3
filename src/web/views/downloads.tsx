import { signal } from '@preact/signals';
import { downloadBuilding, downloadFile, downloadReport, downloadSeries } from '../state/downloads.js';
import { tellFailure } from '../state/messages.js';
import { status } from '../state/results.js';
import { work } from '../state/work.js';
import { words } from '../words.js';
import { Dialog } from './dialog.js';

const withCauses = signal(true);

export function Downloads({ onClose }: { onClose: () => void }) {
  const labels = words.value.downloads;
  const isFaulty = status.value === 'faulty';
  const offer = (label: string, detail: string, start: () => Promise<void> | void, disabled = false) => {
    const go = () => {
      onClose();
      start()?.catch(tellFailure);
    };
    return (
      <li key={label}>
        <button type="button" class="tile" disabled={disabled} onClick={go}>
          <strong>{label}</strong> <span>{detail}</span>
        </button>
      </li>
    );
  };
  return (
    <Dialog title={labels.title} onClose={onClose}>
      {isFaulty && <p class="banner">{labels.faulty}</p>}
      <ul class="tiles single">
        {offer(labels.building, labels.buildingDetail, downloadBuilding)}
        {Object.keys(work.value!.files).map((name) => offer(name, labels.fileDetail, () => downloadFile(name)))}
        {offer(labels.series, labels.seriesDetail, downloadSeries, isFaulty)}
        {offer(labels.pdf, labels.pdfDetail, () => downloadReport('pdf', withCauses.value), isFaulty)}
        {offer(labels.html, labels.htmlDetail, () => downloadReport('html', withCauses.value), isFaulty)}
      </ul>
      <label class="check">
        <input
          type="checkbox"
          checked={withCauses.value}
          onChange={({ currentTarget }) => (withCauses.value = currentTarget.checked)}
        />
        {labels.causes}
      </label>
    </Dialog>
  );
}
