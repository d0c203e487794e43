'use client';
import type { Dayjs } from 'dayjs';
import { useMemo } from 'react';
import type { ChangeEvent, ComponentType, ReactNode } from 'react';
import { dateLanguageOf } from '../../i18n/written-dates.js';
import type { InputProps } from '../../widgets/contract.js';
import { useHydrated } from '../../widgets/hooks.js';
import { posted } from '../../widgets/posted.js';
import type { TextInputProps } from '../../widgets/templates/index.js';
import { useView } from '../../widgets/view.js';
import { plainInputs } from '../kit-combobox.js';
import { fromNative, isDateType, patternOf } from './patterns.js';
import type { DateType } from './patterns.js';

export type PickerProps = Omit<TextInputProps, 'suffix'> & { type: DateType };

/** A kit's `Input`, with its picker in place of the browser's. The browser's works before any script has run. */
export function withPicker(
  Box: ComponentType<TextInputProps>,
  Picker: ComponentType<PickerProps>,
): ComponentType<TextInputProps> {
  function Input(props: TextInputProps): ReactNode {
    const { suffix, ...rest } = props;
    const { type, value } = props;
    const { ui } = useView();
    if (!useHydrated() || !isDateType(type)) return <Box {...props} />;
    return (
      <>
        <Picker {...rest} type={type} />
        {/* The end of the box holds the calendar's icon. */}
        {suffix != null && <ui.Help kind="help">{suffix}</ui.Help>}
        {posted(props as InputProps, [String(value)])}
      </>
    );
  }
  plainInputs.set(Input, Box);
  return Input;
}

interface PickerState {
  /** The field's text: as a native control would hold it, or else as it was typed. */
  text: string;
  date: Dayjs | null;
  min: Dayjs | undefined;
  max: Dayjs | undefined;
  pattern: string;
  language: string;
  /** Gives the field text. Any that is no date stays in it, as an error. */
  report: (text: string) => void;
}

export function usePicker({ type, value, min, max, step, onChange }: PickerProps): PickerState {
  const { code } = useView().locale;
  const language = dateLanguageOf(code);
  const text = String(value);
  return {
    text,
    language,
    date: useMemo(() => fromNative(text, type), [text, type]),
    min: fromNative(String(min), type) ?? undefined,
    // A calendar would list every year up to a limit that only keeps the year to four digits.
    max: String(max).startsWith('9999') ? undefined : (fromNative(String(max), type) ?? undefined),
    pattern: useMemo(() => patternOf(type, language, step === 'any'), [type, language, step]),
    report(next) {
      const target = { value: next, validity: { badInput: false } };
      onChange?.({ target, currentTarget: target } as ChangeEvent<HTMLInputElement>);
    },
  };
}
