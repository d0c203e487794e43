'use client';
import { useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { useCommit } from '../../widgets/hooks.js';
import { duplicateItem, moveItem, nameOf, nameOfBlock, nudge, removeItem } from '../actions.js';
import { useBuilder } from '../context.js';
import type { Builder } from '../context.js';
import { endOf, entriesIn, layoutOf, listKeyOf } from '../edits/layout.js';
import { holdersOf, isVariant, questionsIn, rootOf, variantNameOf } from '../edits/questions.js';
import type { Question } from '../edits/questions.js';
import { canMove, canRemove } from '../edits/structure.js';
import type { Destination, Item } from '../edits/structure.js';
import { IconButton } from '../icon.js';

function placesIn(builder: Builder, holder: Question): { name: string; to: Destination }[] {
  const entries = layoutOf(holder);
  const own = (isVariant(holder) ? [holder.parent!, holder] : [holder])
    .map(({ trail }) => nameOf(builder, { trail }))
    .join(' › ');
  const blocks = entriesIn(entries).flatMap(([entry, at]) => {
    const key = listKeyOf(entry);
    if (!key) return [];
    const block = nameOfBlock(builder, entry, at);
    return [{ name: holder.parent ? `${own} › ${block}` : block, list: [...at, key] }];
  });
  return [{ name: own, list: [] }, ...blocks].map(({ name, list }) => ({
    name,
    to: { holder: holder.trail, ...endOf(entries, list) },
  }));
}

function Places({ item, close }: { item: Item; close: () => void }): ReactNode {
  const builder = useBuilder();
  const { doc } = builder.session.state;
  const root = rootOf(doc);
  const places = [root, ...questionsIn(root)]
    .flatMap(holdersOf)
    .flatMap((holder) => placesIn(builder, holder))
    .filter(({ to }) => canMove(doc, item, to));
  const ref = useRef<HTMLDivElement>(null);
  useCommit(() => void ref.current!.scrollIntoView?.({ block: 'nearest' }), []);
  const choose = (to: Destination) => {
    close();
    builder.session.update({ focus: { part: 'handle' } });
    moveItem(builder, item, to);
  };
  return (
    <div ref={ref} className="fw-builder-places" role="group" aria-label={builder.m.moveTo}>
      {places.map(({ name, to }) => (
        <button
          key={JSON.stringify(to)}
          type="button"
          className="fw-button fw-secondary"
          onClick={() => choose(to)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

/** What can be done to the selected card. */
export function Tools({ item }: { item: Item }): ReactNode {
  const builder = useBuilder();
  const { m, session } = builder;
  const [isMoving, setMoving] = useState(false);
  const isAlternative = !item.at && variantNameOf(item.trail) !== undefined;
  const isRemovable = canRemove(session.state.doc, item);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !isMoving) return;
    event.preventDefault();
    setMoving(false);
    session.update({ focus: { part: 'moveTo' } });
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- It hears Escape from its controls.
    <div style={{ display: 'contents' }} onKeyDown={onKeyDown}>
      <div className="fw-builder-tools">
        <IconButton
          icon="settings"
          label={m.openSettings}
          onClick={() => session.update({ pane: 'settings', focus: { part: 'settings' } })}
        />
        {/* Tabbing to the palette would select each card on the way. */}
        <IconButton
          icon="add"
          label={m.palette}
          onClick={() => session.update({ pane: 'palette', focus: { part: 'palette' } })}
        />
        {!isAlternative && (
          <>
            <IconButton icon="up" label={m.moveUp} onClick={() => nudge(builder, item, -1, 'up')} />
            <IconButton icon="down" label={m.moveDown} onClick={() => nudge(builder, item, 1, 'down')} />
            <IconButton
              icon="moveTo"
              label={m.moveTo}
              aria-expanded={isMoving}
              onClick={() => setMoving(!isMoving)}
            />
          </>
        )}
        {isRemovable && !item.at && !isAlternative && (
          <IconButton icon="duplicate" label={m.duplicate} onClick={() => duplicateItem(builder, item)} />
        )}
        {isRemovable && (
          <IconButton icon="remove" label={m.remove} onClick={() => removeItem(builder, item)} />
        )}
      </div>
      {isMoving && <Places item={item} close={() => setMoving(false)} />}
    </div>
  );
}
