'use client';
import { useEffect, useRef, useState } from 'react';
import type { ChangeEvent, KeyboardEvent, ReactNode, UIEvent } from 'react';
import { chosenIn, keyOf, ownOptionsOf } from '../model/choices.js';
import { isList } from '../schema/nodes.js';
import { blankChoiceOf } from './blank-choice.js';
import { choiceNamed, fold, isDisabledIn } from './choice-search.js';
import { listFor } from './choices.js';
import type { Choice } from './contract.js';
import { useListbox } from './listbox.js';
import { lookupsOf } from './lookups.js';
import { groupChoices } from './native-options.js';
import { usePendingText } from './pending-text.js';
import { posted } from './posted.js';
import { chipsOf, valueFromText } from './tags.js';
import type { OwnWidgetProps } from './view.js';

/** How many options are drawn at first, and added at each "Show more". */
const BATCH = 100;
const MORE = '~more';
const NEW = '~new';

/** The options that match the typed text, in the order in which they are drawn. */
function matching({ choices, field: { offer } }: OwnWidgetProps, search: string): Choice[] {
  const answered = offer?.searches ? offer.options.length : 0;
  const wanted = fold(search);
  const found = choices.filter((choice, index) => index < answered || fold(choice.label).includes(wanted));
  return groupChoices(found).flatMap(([, members]) => members);
}

/** A text box that filters a list, for one value or several. */
export function Combobox(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, inputType, choices, value, onChange, node, config, field, view, messages } = props;
  const { id, name: _name, ...attributes } = inputProps;
  const { page } = view;
  const { offer } = field;
  const many = isList(node);
  const locked = inputProps.disabled || inputProps.readOnly;
  const creatable = config.creatable ?? (inputType === 'tags' && !ownOptionsOf(node).length);
  // Unset while the box shows the chosen option's label.
  const [typed, setTyped] = usePendingText(props, {
    settle: (now) => settle(chosenIn(now, many)),
    discard: () => type(undefined),
  });
  const [limit, setLimit] = useState(BATCH);
  const lookups = lookupsOf(field, view);
  // The last thing announced was the list's note.
  const noted = useRef(false);
  const announce = (text: string) => {
    noted.current = false;
    page.announce?.(text);
  };

  const byKey = new Map(choices.map((choice) => [keyOf(choice.value), choice]));
  const blank = blankChoiceOf(props);
  const held = blank
    ? [blank.value]
    : chosenIn(value, many).filter((one) => many || one !== '' || byKey.has(one));
  const chosen = held.map((one) => byKey.get(keyOf(one)) ?? { value: one, token: '', label: messages.empty });
  const search = typed?.trim() ?? '';
  const found = matching(props, search);
  const named = search ? choiceNamed(found, search) : undefined;
  const exact = named?.disabled ? undefined : named;
  const fresh = creatable && search && !named ? valueFromText(search, field, view.locale.code) : undefined;
  const created: Choice | undefined =
    fresh === undefined || isDisabledIn(choices, fresh)
      ? undefined
      : { token: NEW, label: messages.createOption(search), value: fresh };
  const loading = offer?.state === 'loading';
  const hasMore = found.length > limit || (offer?.next !== undefined && offer.state !== 'failed');
  const more: Choice[] = hasMore ? [{ token: MORE, label: messages.moreOptions, value: undefined }] : [];
  const [drawn, extras] = [found.slice(0, limit), [...more, ...(created ? [created] : [])]];
  const items = [...drawn, ...extras];

  const type = (text: string | undefined) => {
    setTyped(text);
    setLimit(BATCH);
    lookups?.find(text?.trim() ?? '');
  };
  const showMore = () => {
    if (found.length <= limit) offer?.resume();
    setLimit(limit + BATCH);
  };
  const choose = (choice: Choice, values = held) => {
    if (choice.token === MORE) return showMore();
    setTyped(undefined);
    const others = values.filter((one) => keyOf(one) !== keyOf(choice.value));
    const removes = others.length < values.length;
    if (choice === created && loading) lookups?.confirm(search, choice.value, values);
    // Typing a value that is already there is no wish to remove it.
    if (!many) onChange(choice.value);
    else if (!removes || !search) onChange(listFor(node, removes ? others : [...values, choice.value]));
    const label = choice === created ? search : choice.label;
    if (many) announce(removes && !search ? messages.removed(label) : messages.added(label));
    type(undefined);
  };
  /** Text that names an option, or may be a new one, is kept on leaving. Other text gives way to the value. */
  const settle = (values = held) => {
    const meant = exact ?? created;
    if (meant) return choose(meant, values);
    if (search && loading) lookups?.confirm(search, undefined, values);
    type(undefined);
  };

  const box = useListbox({
    id,
    items,
    locked,
    isDisabled: (item) => !!item.disabled && !chosen.includes(item),
    onChoose(item) {
      choose(item);
      return item.token === MORE || (many && !search);
    },
  });

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    const { key } = event;
    if (locked || event.nativeEvent.isComposing) return;
    if (key === 'Escape') type(undefined);
    if (key === 'Enter' && search && box.active < 0) {
      event.preventDefault();
      const meant =
        exact ?? created ?? (loading || named ? undefined : found.find((choice) => !choice.disabled));
      if (!meant) return;
      choose(meant);
    }
    if (key === 'Backspace' && many && !typed && held.length && !event.repeat) {
      onChange(listFor(node, held.slice(0, -1)));
      announce(messages.removed(chosen.at(-1)!.label));
    }
    box.onKeyDown(event);
  };
  const onType = ({ target: { value: text } }: ChangeEvent<HTMLInputElement>) => {
    type(text);
    box.show(true);
    if (!many && !text && held.length) onChange(undefined);
  };
  const onBlur = () => {
    settle();
    box.show(false);
  };

  const note = loading
    ? messages.loadingOptions
    : !items.length && offer?.state !== 'failed' && messages.noOptions;
  const open = box.isOpen && (items.length > 0 || !!note);
  useEffect(() => {
    const text = (open && note) || '';
    // A note that no longer holds must not stay for a screen reader to find.
    if (text || noted.current) page.announce?.(text);
    noted.current = !!text;
  }, [open, note, page]);

  const toOption = (item: Choice) => {
    const index = items.indexOf(item);
    return {
      key: item.token,
      optionProps: { ...box.optionProps(index), 'aria-selected': chosen.includes(item) },
      label: item.label,
      description: item.description,
      active: index === box.active,
      chosen: chosen.includes(item),
    };
  };
  const onScroll = ({ currentTarget: list }: UIEvent) => {
    if (hasMore && !loading && list.scrollTop + list.clientHeight > list.scrollHeight - 8) showMore();
  };
  const listProps = {
    ...box.listProps,
    // While it is closed, the name should lead to the text box alone.
    'aria-label': open ? props.label : undefined,
    'aria-multiselectable': many || undefined,
    hidden: !items.length,
    onScroll,
  };
  return (
    <>
      <ui.Listbox
        open={open}
        listProps={listProps as never}
        groups={
          open
            ? [...groupChoices(drawn), [undefined, extras] as const].map(([name, members]) => ({
                name,
                options: members.map(toOption),
              }))
            : []
        }
        note={open && note && <ui.Help kind="help">{note}</ui.Help>}
      >
        <ui.Input
          type="text"
          {...box.boxProps}
          {...attributes}
          id={id}
          value={typed ?? (many ? '' : (chosen[0]?.label ?? ''))}
          onChange={onType}
          onKeyDown={onKeyDown}
          onBlur={onBlur}
          placeholder={attributes.placeholder ?? (creatable || locked ? undefined : messages.choose)}
          aria-expanded={open}
          status={props.status}
          prefix={props.prefix}
          suffix={props.suffix}
        />
      </ui.Listbox>
      {many &&
        chipsOf(
          props,
          chosen.map(({ label }) => label),
        )}
      {posted(inputProps, many || chosen.length ? chosen.map(({ token }) => token) : [''])}
    </>
  );
}
