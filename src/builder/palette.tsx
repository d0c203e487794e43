'use client';
import { memo, useId, useMemo, useState } from 'react';
import type { ReactNode } from 'react';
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
  const { m, widgets, isLocked, locale, session } = useBuilder();
  const [search, setSearch] = useState('');
  const all = useMemo(() => [{ title: m.shelfOwn, kinds: [...widgets] }, ...shelvesOf(m)], [m, widgets]);
  const fold = (text: string) => text.trim().toLocaleLowerCase(locale.code);
  const isOffered = ({ label, entry }: Kind) => (!isLocked || !!entry) && fold(label).includes(fold(search));
  const shelves = all
    .map(({ title, kinds }) => ({ title, kinds: kinds.filter(isOffered) }))
    .filter(({ kinds }) => kinds.length);
  return (
    <section className="fw-builder-palette" aria-label={m.palette}>
      <input
        type="search"
        data-own-undo
        className="fw-builder-search"
        aria-label={m.search}
        placeholder={m.search}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <button
        type="button"
        className="fw-builder-skip"
        onClick={() => session.update({ pane: 'canvas', focus: { part: 'label' } })}
      >
        {m.skipPalette}
      </button>
      {shelves.map((shelf) => (
        <ShelfView key={shelf.title} {...shelf} />
      ))}
      {!shelves.length && <p className="fw-builder-note">{m.noMatches}</p>}
    </section>
  );
});
