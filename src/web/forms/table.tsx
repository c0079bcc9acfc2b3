import { formatPath } from '../../input/path.js';
import type { Field, ShapeOf } from '../../workbench/shape.js';
import { rowInSight, unfolded } from '../state/places.js';
import { IconButton } from '../views/icon.js';
import { fill, words } from '../words.js';
import { Control } from './control.js';
import { GivenBy, Group, GroupNotes, type GroupPart, nestedPart, remarksBeside, Section } from './group.js';
import { AddButton, type Collection, MemberButtons, membersOf } from './members.js';
import { NameInput } from './name-input.js';
import { Notes } from './notes.js';
import { applies, dataAt, givenBy, hasErrors, isInline, partOf, remarksAt } from './parts.js';

/** More would take too long to draw at each keystroke. */
const ROWS_ON_A_PAGE = 30;

/** The alternative keys of a row share one column, which is that of the first. */
function columnsOf({ fields, oneOf }: ShapeOf<'group'>, rows: readonly GroupPart[]): Field[] {
  return fields.filter((field) => {
    if (oneOf.includes(field.key)) return field.key === oneOf[0];
    return isInline(field.shape) && rows.some((row) => applies(field, row));
  });
}

interface RowProps {
  collection: Collection;
  row: GroupPart;
  columns: Field[];
}

function Row({ collection, row, columns }: RowProps) {
  const { shape, path, label: name } = row;
  const isOpen = unfolded.at(path) ?? false;
  const cells = columns.map((column) => {
    const isChoice = shape.oneOf.includes(column.key);
    const field = isChoice ? shape.fields.find(({ key }) => key === givenBy(row))! : column;
    const part = partOf(field, path);
    return { field, isChoice, part, isShown: applies(field, row) || dataAt(part.path) !== undefined };
  });
  const inRow = cells.filter(({ isShown }) => isShown);
  const omitted = inRow.map(({ field }) => field.key);
  const nested = inRow.flatMap(({ part }) => nestedPart(part) ?? []);
  const rest = shape.fields.filter(({ key }) => !omitted.includes(key)).map((field) => partOf(field, path));
  const given = [...nested, ...rest].filter((part) => dataAt(part.path) !== undefined);
  if (!isOpen && [...nested, ...rest].some((part) => hasErrors(part.path))) unfolded.set(path, true);

  const isNamed = collection.shape.kind === 'record';
  const width = columns.length + Number(isNamed) + 1;
  const summary = given.map((part) => {
    const data = dataAt(part.path);
    return part.shape.kind === 'list' && Array.isArray(data) ? `${part.label} (${data.length})` : part.label;
  });
  const hasNotes = remarksAt(path, true).length > 0;
  return (
    <tbody data-path={formatPath(path)} class={isOpen ? 'open' : ''}>
      <tr>
        <td class="toggle">
          <IconButton
            icon="next"
            label={fill(words.value.forms.details, { name })}
            expanded={isOpen}
            onClick={() => unfolded.set(path, !isOpen)}
          />
        </td>
        {isNamed && (
          <td class="text">
            <NameInput path={path} />
          </td>
        )}
        {cells.map(({ field, isChoice, part, isShown }, index) => {
          const control = isShown && <Control key={field.key} part={{ ...part, label: `${part.label}, ${name}` }} />;
          return (
            <td key={columns[index]!.key} class={`${isChoice ? 'either' : field.shape.kind} ${field.key}`}>
              {isChoice ? (
                <span class="pair">
                  <GivenBy part={row} />
                  {control}
                </span>
              ) : (
                control
              )}
            </td>
          );
        })}
        <td class="tools">
          <MemberButtons collection={collection} member={row} />
        </td>
      </tr>
      {(isOpen || hasNotes || summary.length > 0) && (
        <tr class="details">
          <td />
          <td colSpan={width}>
            <GroupNotes part={row} />
            {inRow.map(({ field, part }) => (
              <Notes key={field.key} path={part.path} remarks={remarksBeside(part)} label={part.label} />
            ))}
            {isOpen ? (
              <div class="group">
                {nested.map((part) => (
                  <Section key={formatPath(part.path)} part={part} />
                ))}
                <Group part={row} omitted={omitted} isRest />
              </div>
            ) : (
              summary.length > 0 && (
                <button type="button" class="link quiet" tabIndex={-1} onClick={() => unfolded.set(path, true)}>
                  {summary.join(' · ')}
                </button>
              )
            )}
          </td>
        </tr>
      )}
    </tbody>
  );
}

function Pages({ part: { path, label }, first, count }: { part: Collection; first: number; count: number }) {
  const firsts = Array.from({ length: Math.ceil(count / ROWS_ON_A_PAGE) }, (_, page) => page * ROWS_ON_A_PAGE);
  const nameOf = (from: number) =>
    fill(words.value.forms.rows, { from: from + 1, to: Math.min(from + ROWS_ON_A_PAGE, count), count });
  return (
    <select
      class="pages"
      aria-label={label}
      value={first}
      onChange={({ currentTarget }) => rowInSight.set(path, Number(currentTarget.value))}
    >
      {firsts.map((from) => (
        <option key={from} value={from}>
          {nameOf(from)}
        </option>
      ))}
    </select>
  );
}

/** A row for each member, with its usual fields. The rest unfold beneath it. */
export function Table({ part }: { part: Collection }) {
  const all = membersOf(part) as GroupPart[];
  const inSight = Math.max(0, Math.min(rowInSight.at(part.path) ?? 0, all.length - 1));
  const first = inSight - (inSight % ROWS_ON_A_PAGE);
  const rows = all.slice(first, first + ROWS_ON_A_PAGE);
  const item = part.shape.item as ShapeOf<'group'>;
  const columns = columnsOf(item, rows);
  const labels = words.value.forms;
  return (
    <div class="group">
      <Notes path={part.path} remarks={remarksAt(part.path)} />
      {all.length > ROWS_ON_A_PAGE && <Pages part={part} first={first} count={all.length} />}
      {rows.length > 0 && (
        <div class="scroll">
          <table class="entries">
            <thead>
              <tr>
                <td />
                {part.shape.kind === 'record' && <th>{labels.name}</th>}
                {columns.map(({ key, label }) => (
                  <th key={key}>{item.oneOf.includes(key) ? labels.givenBy : label}</th>
                ))}
                <td />
              </tr>
            </thead>
            {rows.map((row, index) => (
              <Row key={first + index} collection={part} row={row} columns={columns} />
            ))}
          </table>
        </div>
      )}
      <AddButton collection={part} />
    </div>
  );
}
