'use client';
import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { isComposing } from '../../dom/keys.js';
import { withFallbacks } from '../../i18n/messages.js';
import { fold } from '../../widgets/choice-search.js';
import { useEscape } from '../../widgets/escape.js';
import { useListbox } from '../../widgets/listbox.js';
import { useView } from '../../widgets/view.js';

const MAX_LISTED = 200;
const MAX_DESCRIPTION = 140;

export interface Findable {
  /** As the list shows it, with the groups that lead to it. */
  label: string;
  /** Its own label and its key. */
  names: string[];
  /** How many groups deep it is. Of equal matches, the outermost comes first. */
  depth?: number;
  description: string | undefined;
  choose(): void;
}

/** Lower is better. Each word has to occur somewhere. */
function rankOf({ label, names, description = '' }: Findable, search: string): number {
  const own = names.map(fold);
  const words = search.split(/\s+/);
  const holdsAll = (text: string) => words.every((word) => text.includes(word));
  if (own.includes(search)) return 0;
  if (holdsAll(own.join(' '))) return 1;
  const named = [...own, fold(label)].join(' ');
  if (holdsAll(named)) return 2;
  return holdsAll(`${named} ${fold(description)}`) ? 3 : Infinity;
}

function matching(all: readonly Findable[], typed: string): readonly Findable[] {
  const search = fold(typed);
  if (!search) return all;
  return all
    .map((item) => ({ item, rank: rankOf(item, search) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank || (a.item.depth ?? 0) - (b.item.depth ?? 0))
    .map(({ item }) => item);
}

/** The start of a description's first paragraph. */
function shortened(description: string | undefined): string | undefined {
  const text = description?.split('\n\n', 1)[0]!.replaceAll('\n', ' ');
  return text && text.length > MAX_DESCRIPTION ? `${text.slice(0, MAX_DESCRIPTION).trimEnd()}…` : text;
}

interface FinderProps {
  id: string;
  label: string;
  placeholder: string;
  /** Asked once each time that the box is entered. */
  list: () => Findable[];
  /** With this, it lists everything from the start. It is called when the user leaves or gives up. */
  onClose?: (byKey: boolean) => void;
}

/** A box that finds a setting by its name or description. */
export function Finder({ id, label, placeholder, list, onClose }: FinderProps): ReactNode {
  const { ui, locale, page } = useView();
  const messages = withFallbacks(locale.messages);
  const [typed, setTyped] = useState('');
  const [all, setAll] = useState(() => onClose && list());
  const found = matching(all ?? [], typed);
  const items = found.slice(0, MAX_LISTED);
  const leave = () => {
    setTyped('');
    setAll(undefined);
    box.show(false);
  };
  const choose = (item: Findable) => {
    leave();
    item.choose();
    return false;
  };
  const box = useListbox({ id, items, locked: false, isDisabled: () => false, onChoose: choose });
  const open = box.isOpen && (!!onClose || !!typed.trim());
  useEscape(
    !!onClose || !!typed,
    (target) => target.id === id,
    () => {
      leave();
      onClose?.(true);
    },
  );
  const note =
    open && (found.length ? found.length > items.length && messages.typeForMore : messages.noOptions);
  useEffect(() => {
    if (note) page.announce?.(note);
  }, [note, page]);

  const options = items.map((item, index) => ({
    key: `${index}`,
    optionProps: { ...box.optionProps(index), 'aria-selected': index === box.active },
    label: item.label,
    description: shortened(item.description),
    active: index === box.active,
    chosen: false,
  }));
  return (
    <ui.Listbox
      open={open}
      listProps={{ ...box.listProps, 'aria-label': open ? label : undefined, hidden: !items.length } as never}
      groups={open ? [{ name: undefined, options }] : []}
      note={note && <ui.Help kind="help">{note}</ui.Help>}
    >
      <ui.Input
        type="text"
        {...box.boxProps}
        id={id}
        aria-label={label}
        aria-expanded={open}
        placeholder={placeholder}
        // oxlint-disable-next-line jsx-a11y/no-autofocus -- It takes the place of the button that was just pressed.
        autoFocus={!!onClose}
        value={typed}
        onFocus={() => box.show(true)}
        onClick={() => box.show(true)}
        onChange={({ target }) => {
          setAll(all ?? list());
          setTyped(target.value);
          box.show(true);
        }}
        onBlur={() => {
          leave();
          onClose?.(false);
        }}
        onKeyDown={(event) => {
          if (isComposing(event.nativeEvent)) return;
          if (event.key === 'Enter' && box.active < 0) {
            // Enter in a box of a form would submit it.
            event.preventDefault();
            if (typed.trim() && items[0]) choose(items[0]);
          } else box.onKeyDown(event);
        }}
      />
    </ui.Listbox>
  );
}
