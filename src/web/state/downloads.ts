import { localDate } from '../../time/calendar.js';
import { language, words } from '../words.js';
import { settled } from './edits.js';
import { errand } from './errands.js';
import { message } from './messages.js';
import { work } from './work.js';

function download(name: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function currentWork() {
  await settled();
  return { current: work.value!, stem: work.value!.name.replace(/\.\w+$/, '') };
}

export async function downloadBuilding(): Promise<void> {
  const { current } = await currentWork();
  download(current.name, current.text);
}

export function downloadFile(name: string): void {
  download(name, work.value!.files[name]!);
}

export async function downloadSeries(): Promise<void> {
  const { current, stem } = await currentWork();
  download(`${stem}-hours.csv`, await errand(words.value.errands.series, (bench) => bench.series(current)));
}

export async function downloadReport(format: 'pdf' | 'html', causes: boolean): Promise<void> {
  const { current, stem } = await currentWork();
  const options = { format, causes, date: localDate(new Date()) };
  const { bytes, remarks } = await errand(words.value.errands.report, (bench, onProgress) =>
    bench.report(current, options, language.value, onProgress),
  );
  download(`${stem}-report.${format}`, bytes);
  if (remarks.length > 0) message.value = { title: words.value.downloads.pdf, remarks };
}
