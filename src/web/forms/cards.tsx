import type { ComponentChildren } from 'preact';
import { formatPath } from '../../input/path.js';
import { Control } from './control.js';
import { nestedPart, remarksBeside } from './group.js';
import { AddButton, type Collection, MemberButtons, membersOf } from './members.js';
import { NameInput } from './name-input.js';
import { Notes } from './notes.js';
import { isInline, type Part, remarksAt, treeAt } from './parts.js';

interface Props {
  collection: Collection;
  member: Part;
  onAdded?: (place: number) => void;
  children: ComponentChildren;
}

export function Card({ collection, member, onAdded, children }: Props) {
  const isOneLine = collection.shape.kind === 'list' && isInline(member.shape);
  return (
    <fieldset class={isOneLine ? 'card line' : 'card'} data-path={formatPath(member.path)} aria-label={member.label}>
      <div class="card-head">
        {collection.shape.kind === 'record' ? (
          <NameInput path={member.path} />
        ) : (
          <span class={treeAt(member.path).name ? 'title' : 'title unnamed'}>{member.label}</span>
        )}
        <MemberButtons collection={collection} member={member} onAdded={onAdded} />
      </div>
      {children}
    </fieldset>
  );
}

export function Cards({ part }: { part: Collection }) {
  return (
    <div class="group">
      <Notes path={part.path} remarks={remarksAt(part.path)} />
      {membersOf(part).map((member, index) => {
        const nested = nestedPart(member);
        return (
          <Card key={index} collection={part} member={member}>
            <Control part={member} />
            {isInline(member.shape) && <Notes path={member.path} remarks={remarksBeside(member)} />}
            {nested && <Control part={nested} />}
          </Card>
        );
      })}
      <AddButton collection={part} />
    </div>
  );
}
