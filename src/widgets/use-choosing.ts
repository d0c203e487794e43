'use client';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { ClipboardEvent, UIEvent } from 'react';
import { textWithPastedCells } from '../dom/pasted-cells.js';
import { withFallbacks } from '../i18n/messages.js';
import { chosenIn, keyOf, ownOptionsOf } from '../model/choices.js';
import { isAlive } from '../model/presence.js';
import { isList } from '../schema/nodes.js';
import { choiceNamed, isDisabledIn } from './choice-search.js';
import { listFor } from './choices.js';
import type { Choice } from './contract.js';
import { lookupsOf } from './lookups.js';
import { groupChoices } from './native-options.js';
import { usePendingText } from './pending-text.js';
import { splitTags, valueFromText } from './tag-text.js';
import { useOptions } from './use-options.js';
import type { OwnWidgetProps } from './view.js';

/** How many options are drawn at first, and added at each "Show more". */
const BATCH = 100;
const MORE = '~more';
const NEW = '~new';
const UNMATCHED = { code: 'unmatched_text' };

export interface Choosing {
  many: boolean;
  locked: boolean;
  creatable: boolean;
  /** Unset while the box shows the chosen option's label. */
  typed: string | undefined;
  search: string;
  /** The options to draw, and after them `extras`. */
  items: Choice[];
  /** "Show more", and the offer to add the typed text. */
  extras: Choice[];
  chosen: Choice[];
  /** What Enter makes of the typed text. */
  meant: Choice | undefined;
  /** Says that options are loading, or that there are none. */
  note: string | false;
  /** The texts that a native post carries. */
  posts: string[];
  /** Says how many options there are. */
  count: string;
  sayNote: (text: string, otherwise: string) => void;
  type: (text: string | undefined) => void;
  /** Returns whether the list should stay open. */
  choose: (choice: Choice) => boolean;
  remove: (choice: Choice) => void;
  /** Does to the typed text what leaving the box should. */
  settle: () => void;
  onPaste: (event: ClipboardEvent) => void;
  onScroll: (event: UIEvent) => void;
}

/** What a combobox offers and what becomes of its typed text, apart from who draws it and moves its highlight. */
export function useChoosing(props: OwnWidgetProps): Choosing {
  const { inputProps, inputType, choices, onChange, node, config, field, view, messages } = props;
  const { page } = view;
  const options = useOptions(props);
  const many = isList(node);
  const locked = !!(inputProps.disabled || inputProps.readOnly);
  const creatable = config.creatable ?? (inputType === 'tags' && !ownOptionsOf(node).length);
  const [typed, setPending] = usePendingText(props, {
    settle: (now) => settle(chosenIn(now, many)),
    discard: () => type(undefined),
  });
  const setTyped = (text: string | undefined) => {
    const wasRefused = field.objection?.();
    setPending(text);
    if (wasRefused) view.edit((tx) => tx.setObjection(field, undefined));
  };
  const [limit, setLimit] = useState(BATCH);
  // The last thing announced was the list's note.
  const noted = useRef(false);
  const announce = (text: string) => {
    noted.current = false;
    page.announce?.(text);
  };

  const { loading } = options;
  const chosen = [...options.chosen];
  const held = chosen.map((choice) => choice.value);
  const search = typed?.trim() ?? '';
  const found = groupChoices(options.choices).flatMap(([, members]) => members);
  const named = search ? choiceNamed(found, search) : undefined;
  const exact = named?.disabled ? undefined : named;
  const valueOf = (text: string, mayCreate: boolean) => {
    const option = choiceNamed(choices, text);
    if (option) return option.disabled ? undefined : option.value;
    const fresh = mayCreate ? valueFromText(text, field, view.locale.code) : undefined;
    return isDisabledIn(choices, fresh) ? undefined : fresh;
  };
  /** Each value that the text adds, by its part of that. Only among tags does a comma part new values. */
  const entriesIn = (text: string): [text: string, value: unknown][] | undefined => {
    const isTags = inputType === 'tags';
    const parts = many ? splitTags(text, field, view.locale.code) : [];
    const several = parts.map((part): [string, unknown] => [part, valueOf(part, creatable && isTags)]);
    if (several.length && several.every(([, value]) => value !== undefined)) return several;
    const whole = creatable && !(isTags && many) ? valueOf(text, true) : undefined;
    return whole === undefined ? undefined : [[text, whole]];
  };
  const entries = search && !named ? entriesIn(search) : undefined;
  const created: Choice | undefined = entries && {
    token: NEW,
    label: messages.createOption(search),
    value: entries[0]![1],
  };
  const hasMore = found.length > limit || options.hasMore;
  const more: Choice[] = hasMore ? [{ token: MORE, label: messages.moreOptions, value: undefined }] : [];
  const drawn = found.slice(0, limit);
  const extras = [...more, ...(created ? [created] : [])];
  const items = [...drawn, ...extras];

  const type = (text: string | undefined) => {
    setTyped(text);
    setLimit(BATCH);
    options.search(text ?? '');
  };
  const showMore = () => {
    if (found.length <= limit) options.loadMore();
    setLimit(limit + BATCH);
  };
  const choose = (choice: Choice, values = held) => {
    if (choice.token === MORE) return showMore();
    setTyped(undefined);
    const isHeld = (value: unknown) => values.some((one) => keyOf(one) === keyOf(value));
    const others = values.filter((one) => keyOf(one) !== keyOf(choice.value));
    const removes = !search && others.length < values.length;
    const given = choice === created ? entries! : [];
    for (const [text, value] of given)
      if (loading || (field.offer?.searches && text !== search)) confirm(text, value, values);
    // Typing a value that is already there is no wish to remove it.
    const added = [...new Set([choice.value, ...given.map(([, value]) => value)])].filter(
      (one) => !isHeld(one),
    );
    if (!many) onChange(choice.value);
    else if (removes || added.length) onChange(listFor(node, removes ? others : [...values, ...added]));
    const label = choice === created ? search : choice.label;
    if (many) announce(removes ? messages.removed(label) : messages.added(label));
    type(undefined);
  };
  /** Keeps text that names no option, with an error. Otherwise the form would send something other than it shows. */
  const refuse = (text: string) => {
    const objection = () => (view.pendingText.texts.get(field) === text ? UNMATCHED : undefined);
    view.edit((tx) => {
      if (field.parent?.closest((at) => !at.editedWithin && !isAlive(at))) tx.enter(field.parent);
      tx.setObjection(field, objection);
    });
  };
  /** Text that is entered while options load comes back, unless they bear it out. */
  const confirm = (text: string, stored: unknown, before: unknown[]) =>
    lookupsOf(field, view)?.confirm(text, stored, before, () => {
      if (!field.isInForm || view.pendingText.texts.has(field)) return;
      type(text);
      refuse(text);
    });
  const settle = (values = held) => {
    const meant = exact ?? created;
    if (meant) return choose(meant, values);
    if (!typed || !search || choiceNamed(chosen, search)) return type(undefined);
    if (!loading) return refuse(typed);
    confirm(search, undefined, values);
    type(undefined);
  };
  // Nobody could clear the text of a field that config has locked.
  const isStuck = !!typed && !!field.closest((at) => at.config.disabled || at.config.readOnly);
  useEffect(() => {
    if (isStuck) type(undefined);
  });

  const note = loading ? messages.loadingOptions : !items.length && !options.failed && messages.noOptions;
  const sayNote = useCallback(
    (text: string, otherwise: string) => {
      // A note that no longer holds must not stay for a screen reader to find.
      if (!text && !noted.current) return;
      page.announce?.(text || otherwise);
      noted.current = !!(text || otherwise);
    },
    [page],
  );

  const first = loading || named ? undefined : found.find((choice) => !choice.disabled);
  return {
    many,
    locked,
    creatable,
    typed,
    search,
    items,
    extras,
    chosen,
    note,
    sayNote,
    count: options.failed ? '' : withFallbacks(messages).optionCount(found.length),
    type,
    meant: search ? (exact ?? created ?? first) : undefined,
    posts: many || chosen.length ? chosen.map(({ token }) => token) : [''],
    settle: () => settle(),
    choose(choice) {
      choose(choice);
      return choice.token === MORE || (many && !search);
    },
    remove(choice) {
      noted.current = false;
      view.remove(choice.label, () => onChange(listFor(node, held.toSpliced(chosen.lastIndexOf(choice), 1))));
    },
    onPaste(event) {
      const text = many && !locked && textWithPastedCells(event, ', ');
      if (text) type(text);
    },
    onScroll({ currentTarget: list }) {
      if (hasMore && !loading && list.scrollTop + list.clientHeight > list.scrollHeight - 8) showMore();
    },
  };
}

/** Tells a screen reader of the list's note while the list is open, and then of what has come. */
export function useSpokenNote({ note, count, sayNote }: Choosing, isOpen: boolean): void {
  useEffect(() => sayNote((isOpen && note) || '', isOpen ? count : ''), [isOpen, note, count, sayNote]);
}
