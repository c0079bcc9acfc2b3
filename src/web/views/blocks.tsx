import type { Block, BlockOf, Card, Shown, Table } from '../../report/view.js';
import type { Ledger } from '../../workbench/bench.js';
import { words } from '../words.js';
import { explained } from './derivation.js';
import { Icon } from './icon.js';

interface Of {
  ledger: Ledger;
}

/** A number that opens its derivation, with its change since the pinned state. */
export function Figure({ text, figure, ledger }: Of & { text: string; figure?: Shown }) {
  if (!figure) return <>{text}</>;
  const explain = () => {
    explained.value = { ledger, id: figure.id };
  };
  return (
    <button type="button" class="figure" data-figure={figure.id} title={words.value.derivation.open} onClick={explain}>
      {text}
    </button>
  );
}

export function Change({ figure }: { figure?: Shown }) {
  if (!figure?.change) return null;
  return (
    <span class="change" title={words.value.pin.change}>
      <span class="hidden">{words.value.pin.change}: </span>
      {figure.change}
    </span>
  );
}

export function Cards({ cards, ledger }: Of & { cards: readonly Card[] }) {
  return (
    <dl class="cards">
      {cards.map(({ label, value, unit, detail, figure }, index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>
            <strong>
              <Figure text={value} figure={figure} ledger={ledger} />
            </strong>{' '}
            {unit} <Change figure={figure} />
          </dd>
          {detail && <dd class="quiet">{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}

export function ClassBadge({ rating: { label, name, fill, ink, figure } }: { rating: BlockOf<'rating'> }) {
  return (
    <p class="class">
      <span class="quiet">{label}</span>
      <span>
        <strong class={figure ? '' : 'none'} style={{ background: fill, color: ink }}>
          <Figure text={name} figure={figure} ledger="results" />
        </strong>{' '}
        <Change figure={figure} />
      </span>
    </p>
  );
}

export function Verdict({ tone, text, detail }: Pick<BlockOf<'verdict'>, 'tone' | 'text'> & { detail?: string }) {
  return (
    <p class={`verdict ${tone}`}>
      <strong>
        <Icon name={tone} /> {text}
      </strong>
      {detail && <span>{detail}</span>}
    </p>
  );
}

function Drawing({ svg }: { svg: string }) {
  // The report's charts escape every text.
  return <div class="drawing" dangerouslySetInnerHTML={{ __html: svg }} />;
}

function Grid({ table: { columns, rows }, ledger }: Of & { table: Table }) {
  return (
    <div class={columns.length > 9 ? 'scroll dense' : 'scroll'}>
      <table class="figures">
        <thead>
          <tr>
            {columns.map(({ label, unit, align, share }, index) => {
              const Heading = label ? 'th' : 'td';
              return (
                <Heading key={index} class={align} style={{ width: `${100 * share}%` }}>
                  {label}
                  {unit && <small>{unit}</small>}
                </Heading>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ style = '', note, cells }, row) => [
            <tr key={row} class={note ? `${style} noted` : style}>
              {cells.map(({ text, figure, detail, align, tone }, index) => (
                <td key={index} class={`${align} ${tone ?? ''}`}>
                  {tone && <Icon name={tone} />} <Figure text={text} figure={figure} ledger={ledger} />
                  <Change figure={figure} />
                  {detail && <small>{detail}</small>}
                </td>
              ))}
            </tr>,
            note && (
              <tr key={`${row} note`} class="note">
                <td colSpan={cells.length}>
                  <small>{note}</small>
                </td>
              </tr>
            ),
          ])}
        </tbody>
      </table>
    </div>
  );
}

function OneBlock({ block, ledger }: Of & { block: Block }) {
  switch (block.kind) {
    case 'rating':
      return (
        <div class="rating">
          {block.svg && <Drawing svg={block.svg} />}
          <div>
            {block.lines.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        </div>
      );
    case 'heading':
      return <h3>{block.text}</h3>;
    case 'paragraph':
      return <p class={block.small ? 'quiet' : ''}>{block.text}</p>;
    case 'verdict':
      return <Verdict {...block} />;
    case 'headline':
      return <Cards cards={block.figures} ledger={ledger} />;
    case 'chart':
      return (
        <figure>
          {block.caption && <figcaption>{block.caption}</figcaption>}
          <Drawing svg={block.svg} />
        </figure>
      );
    case 'table':
      return <Grid table={block} ledger={ledger} />;
    default:
      throw new Error(`The page cannot show a ${block.kind}.`);
  }
}

/** A third setting of the report's view, beside the PDF and the HTML. */
export function Blocks({ blocks, ledger }: Of & { blocks: readonly Block[] }) {
  return (
    <div class="blocks">
      {blocks.map((block, index) => (
        <OneBlock key={index} block={block} ledger={ledger} />
      ))}
    </div>
  );
}
