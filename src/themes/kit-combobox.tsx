'use client';
import { useRef, useState } from 'react';
import type { ComponentType, HTMLAttributes, KeyboardEvent, ReactNode } from 'react';
import { isComposing } from '../dom/keys.js';
import { builtInWidgets } from '../widgets/built-in.js';
import { listFor } from '../widgets/choices.js';
import type { Choice, FormComponents } from '../widgets/contract.js';
import { useEscape } from '../widgets/escape.js';
import type { UiComponents } from '../widgets/templates/index.js';
import { useChoosing, useSpokenNote } from '../widgets/use-choosing.js';
import type { Choosing } from '../widgets/use-choosing.js';
import type { OwnWidgetProps } from '../widgets/view.js';
import { isolate } from '../words/isolate.js';

/** The `Input` behind each one that only adds a date picker. */
export const plainInputs = new WeakMap<object, object>();

/**
 * A kit's own control as the combobox, the multi-select and tags with suggestions. The built-in widget stays where it
 * has to: in a server's markup, and where the app has replaced a template that only it draws.
 */
export function comboboxesOf(
  Control: ComponentType<OwnWidgetProps>,
  kit: Pick<UiComponents, 'Input' | 'Listbox'>,
): FormComponents {
  const widgetFor = (name: string) =>
    function Combobox(props: OwnWidgetProps): ReactNode {
      const { ui, view, field, choices } = props;
      const BuiltIn = builtInWidgets[name]!;
      const isReplaced = ui.Listbox !== kit.Listbox || (plainInputs.get(ui.Input) ?? ui.Input) !== kit.Input;
      const hasList = name !== 'tags' || field.offer || choices.length > 0;
      return view.hydrated && hasList && !isReplaced ? <Control {...props} /> : <BuiltIn {...props} />;
    };
  return {
    combobox: widgetFor('combobox'),
    multiSelect: widgetFor('multiSelect'),
    tags: widgetFor('tags'),
  } as unknown as FormComponents;
}

interface KitCombobox extends Omit<Choosing, 'choose'> {
  /** For an element around the kit's control. */
  frameProps: HTMLAttributes<HTMLElement>;
  open: boolean;
  placeholder: string | undefined;
  chip: (choice: Choice) => ReactNode;
  show: (open: boolean) => void;
  /** Also closes the list, unless the choice is one that leaves it open. */
  choose: (choice: Choice) => void;
  clear: () => void;
}

/** The form's rules for typed text, laid over a kit's control. The kit keeps its list, its arrow keys and its look. */
export function useKitCombobox(props: OwnWidgetProps): KitCombobox {
  const { ui, inputProps, messages, view } = props;
  const [open, setOpen] = useState(false);
  const list = useChoosing(props);
  useSpokenNote(list, open);
  useEscape(
    open || !!list.typed,
    (target) => target.id === inputProps.id,
    () => {
      list.type(undefined);
      setOpen(false);
    },
  );
  const { many, locked, search, chosen } = list;
  // A kit also highlights the chosen option, or the one under a resting pointer. Enter must not take that for the text.
  const usedArrows = useRef(false);

  function onKeyDownCapture(event: KeyboardEvent) {
    const { key } = event;
    if (locked || isComposing(event.nativeEvent) || !(event.target instanceof HTMLInputElement)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') usedArrows.current = true;
    if (key === 'Backspace' && many && !list.typed && chosen.length) {
      // A kit would report this as a toggled option, which offers no undo, and again for as long as the key is held.
      event.stopPropagation();
      if (!event.repeat) list.remove(chosen.at(-1)!);
    }
    if (key === 'Enter' && search && !usedArrows.current) {
      event.preventDefault();
      event.stopPropagation();
      if (list.meant) setOpen(list.choose(list.meant));
    }
  }
  const frameProps: HTMLAttributes<HTMLElement> = {
    onKeyDownCapture,
    onPasteCapture: list.onPaste,
    onChangeCapture({ target }) {
      const { value: text } = target as HTMLInputElement;
      usedArrows.current = false;
      list.type(text);
      setOpen(true);
    },
    onBlurCapture() {
      list.settle();
      setOpen(false);
    },
  };

  const chip = (choice: Choice) => {
    const remove = () => {
      view.page.byId(inputProps.id)?.focus();
      list.remove(choice);
    };
    const removeProps = { 'aria-label': messages.remove(choice.label), onClick: remove };
    return <ui.Chip label={isolate(choice.label, view)} removeProps={locked ? undefined : removeProps} />;
  };
  return {
    ...list,
    frameProps,
    chip,
    open: open && !locked,
    placeholder:
      inputProps.placeholder ?? (list.creatable || locked || chosen.length ? undefined : messages.choose),
    show: setOpen,
    choose: (choice) => setOpen(list.choose(choice)),
    clear() {
      list.type(undefined);
      if (!many) return props.onChange(undefined);
      view.remove(chosen.map(({ label }) => label).join(messages.comma), () =>
        props.onChange(listFor(props.node, [])),
      );
    },
  };
}
