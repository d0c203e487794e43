'use client';
import { memo, useId, useMemo, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../dom/keys.js';
import { add } from './actions.js';
import { useDraggable } from './canvas/dragging.js';
import { useBuilder } from './context.js';
import { shelvesOf } from './edits/kinds.js';
import type { Kind, Shelf } from './edits/kinds.js';
import { Icon } from './icon.js';

function KindButton({ kind }: { kind: Kind }): ReactNode {
  const builder = useBuilder();
  const ref = useDraggable({ kind });
  return (
    <button ref={ref} type="button" className="fw-builder-offer" onClick={() => add(builder, kind)}>
      <Icon name={kind.id} />
      {kind.label}
    </button>
  );
}

function ShelfView({ title, kinds }: Shelf): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className="fw-builder-shelf">
      <p id={id}>{title}</p>
      {kinds.map((kind) => (
        <KindButton key={kind.id} kind={kind} />
      ))}
    </div>
  );
}

export const Palette = memo(function Palette(): ReactNode {
  const builder = useBuilder();
  const { m, widgets, isLocked, locale, session } = builder;
  const [search, setSearch] = useState('');
  const all = useMemo(() => [{ title: m.shelfOwn, kinds: [...widgets] }, ...shelvesOf(m)], [m, widgets]);
  const fold = (text: string) => text.trim().toLocaleLowerCase(locale.code);
  const isOffered = ({ label, entry }: Kind) => (!isLocked || !!entry) && fold(label).includes(fold(search));
  const shelves = all
    .map(({ title, kinds }) => ({ title, kinds: kinds.filter(isOffered) }))
    .filter(({ kinds }) => kinds.length);
  const leave = () => session.update({ pane: 'canvas', focus: { part: 'label' } });
  const addBestMatch = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    const offered = fold(search) ? shelves.flatMap(({ kinds }) => kinds) : [];
    const best = offered.find(({ label }) => fold(label).startsWith(fold(search))) ?? offered[0];
    if (!best) return;
    setSearch('');
    add(builder, best);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    setSearch('');
    leave();
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears Escape from its controls.
    <section className="fw-builder-palette" aria-label={m.palette} onKeyDown={onKeyDown}>
      <input
        type="search"
        data-own-undo
        className="fw-builder-search"
        aria-label={m.search}
        placeholder={m.search}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={addBestMatch}
      />
      <button type="button" className="fw-builder-skip" onClick={leave}>
        {m.skipPalette}
      </button>
      {shelves.map((shelf) => (
        <ShelfView key={shelf.title} {...shelf} />
      ))}
      {!shelves.length && <p className="fw-builder-note">{m.noMatches}</p>}
    </section>
  );
});
