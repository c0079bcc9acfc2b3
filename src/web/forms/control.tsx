import type { ShapeOf } from '../../workbench/shape.js';
import { Cards } from './cards.js';
import { EitherInput } from './either.js';
import { Group } from './group.js';
import { Checkboxes, ChoiceInput, TextInput } from './inputs.js';
import { NameInput } from './name-input.js';
import type { Part } from './parts.js';
import { Table } from './table.js';

/** Lists whose items hold too much for a row. */
const AS_CARDS = ['glazings', 'improvements', 'units', 'seasons', 'heating', 'cooling', 'hotWater'];

export function Control({ part }: { part: Part }) {
  const { shape, path } = part;
  const as = <Kind extends Part['shape']['kind']>() => part as Part<ShapeOf<Kind>>;
  switch (shape.kind) {
    case 'choice':
    case 'name':
      return <ChoiceInput part={as<'choice'>()} />;
    case 'choices':
    case 'names':
      return <Checkboxes part={as<'choices'>()} />;
    case 'either':
      return <EitherInput part={as<'either'>()} />;
    case 'group':
      return <Group part={as<'group'>()} />;
    case 'list':
    case 'record': {
      const fitsRows = shape.item.kind === 'group' && !AS_CARDS.includes(String(path.at(-1)));
      return fitsRows ? <Table part={as<'list'>()} /> : <Cards part={as<'list'>()} />;
    }
    default:
      return path.length === 3 && path[0] === 'zones' && path[2] === 'name' ? (
        <NameInput path={path} />
      ) : (
        <TextInput part={part} />
      );
  }
}
