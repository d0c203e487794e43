'use client';
import { useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, MouseEvent } from 'react';

const PAGE = 10;

interface Settings<Item> {
  /** The text box's id, from which the list's and the options' are made. */
  id: string;
  items: readonly Item[];
  locked: boolean | undefined;
  isDisabled: (item: Item) => boolean;
  /** Returns whether the list stays open. */
  onChoose: (item: Item) => boolean;
}

/** The keys, pointer handling and ARIA of a text box with a list under it. Focus never leaves the box. */
export function useListbox<Item>({ id, items, locked, isDisabled, onChoose }: Settings<Item>) {
  const [opened, setOpened] = useState(false);
  const [position, setPosition] = useState(-1);
  const list = useRef<HTMLElement>(null);
  const movedByKey = useRef(false);
  const isOpen = opened && !locked;
  const active = isOpen && position < items.length ? position : -1;
  const optionId = (index: number) => `${id}-item-${index}`;

  useEffect(() => {
    // An option under the pointer is in view already, and scrolling would put another one there.
    if (!movedByKey.current) return;
    list.current?.querySelectorAll('[role=option]')[active]?.scrollIntoView?.({ block: 'nearest' });
  }, [active]);

  const show = (open: boolean, at = -1) => {
    setOpened(open);
    setPosition(at);
  };
  const choose = (index: number) => {
    const item = items[index];
    if (item === undefined || isDisabled(item)) return;
    if (onChoose(item)) show(true, index);
    else show(false);
  };
  /** Goes to the first option that can be chosen, from `start` on and around the end. */
  const moveTo = (start: number, step: 1 | -1) => {
    const order = items.map((_, passed) => (start + step * passed + items.length) % items.length);
    movedByKey.current = true;
    show(true, order.find((index) => !isDisabled(items[index]!)) ?? -1);
  };

  const actionFor = ({ key, altKey }: KeyboardEvent): (() => void) | undefined => {
    const last = items.length - 1;
    if (key === 'ArrowDown') return () => (altKey ? show(true, active) : moveTo(active + 1, 1));
    if (key === 'ArrowUp') return () => (altKey ? show(false) : moveTo(active < 0 ? last : active - 1, -1));
    if (!isOpen) return undefined;
    if (key === 'Escape') return () => show(false);
    if (key === 'Enter') return () => (active < 0 ? show(false) : choose(active));
    if (key === 'PageDown') return () => moveTo(Math.min(active + PAGE, last), -1);
    if (key === 'PageUp') return () => moveTo(Math.max(active - PAGE, 0), 1);
    // Until the user has gone into the list, these move the caret.
    if (key === 'Home' && active >= 0) return () => moveTo(0, 1);
    if (key === 'End' && active >= 0) return () => moveTo(last, -1);
    return undefined;
  };

  return {
    isOpen,
    /** The position of the option that the keyboard or the pointer is on, or -1. */
    active,
    show,
    onKeyDown(event: KeyboardEvent): void {
      const action = actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    },
    boxProps: {
      role: 'combobox',
      autoComplete: 'off',
      'aria-autocomplete': 'list' as const,
      'aria-controls': `${id}-menu`,
      'aria-activedescendant': active < 0 ? undefined : optionId(active),
      onClick: () => show(!isOpen),
    },
    listProps: {
      id: `${id}-menu`,
      ref: list,
      role: 'listbox',
      // A list that scrolls would otherwise be a tab stop.
      tabIndex: -1,
      onMouseDown: (event: MouseEvent) => event.preventDefault(),
      onMouseLeave: () => setPosition(-1),
    },
    optionProps: (index: number) => ({
      id: optionId(index),
      role: 'option',
      'aria-disabled': isDisabled(items[index]!),
      onClick: () => choose(index),
      onMouseMove(): void {
        movedByKey.current = false;
        setPosition(isDisabled(items[index]!) ? -1 : index);
      },
    }),
  };
}
