'use client';
import type { ChangeEvent, KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../dom/keys.js';
import { chipsOf } from './chips.js';
import type { Choice } from './contract.js';
import { useEscape } from './escape.js';
import { useListbox } from './listbox.js';
import { groupChoices } from './native-options.js';
import { posted } from './posted.js';
import { useChoosing, useSpokenNote } from './use-choosing.js';
import type { OwnWidgetProps } from './view.js';

/** A text box that filters a list, for one value or several. */
export function Combobox(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, messages } = props;
  const { id, name: _name, ...attributes } = inputProps;
  const list = useChoosing(props);
  const { many, locked, creatable, typed, search, items, extras, chosen, note, onScroll } = list;
  const drawn = items.slice(0, items.length - extras.length);
  const box = useListbox({
    id,
    items,
    locked,
    isDisabled: (item) => !!item.disabled && !chosen.includes(item),
    onChoose: list.choose,
  });

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>) => {
    const { key } = event;
    if (locked || isComposing(event.nativeEvent)) return;
    if (key === 'Enter' && search && box.active < 0) {
      event.preventDefault();
      if (!list.meant) return;
      list.choose(list.meant);
    }
    if (key === 'Backspace' && many && !typed && chosen.length && !event.repeat) list.remove(chosen.at(-1)!);
    box.onKeyDown(event);
  };
  const onType = ({ target: { value: text } }: ChangeEvent<HTMLInputElement>) => {
    list.type(text);
    box.show(true);
    if (!many && !text && chosen.length) props.onChange(undefined);
  };
  const onBlur = () => {
    list.settle();
    box.show(false);
  };

  const open = box.isOpen && (items.length > 0 || !!note);
  useSpokenNote(list, open);
  useEscape(
    open || !!typed,
    (target) => target.id === id,
    () => {
      list.type(undefined);
      box.show(false);
    },
  );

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
          onPaste={list.onPaste}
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
      {posted(inputProps, list.posts)}
    </>
  );
}
