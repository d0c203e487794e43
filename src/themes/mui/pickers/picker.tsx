'use client';
import InputAdornment from '@mui/material/InputAdornment';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DatePicker } from '@mui/x-date-pickers/DatePicker';
import { DateTimePicker } from '@mui/x-date-pickers/DateTimePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import { PickersTextField } from '@mui/x-date-pickers/PickersTextField';
import type { PickersTextFieldProps } from '@mui/x-date-pickers/PickersTextField';
import { TimePicker } from '@mui/x-date-pickers/TimePicker';
import dayjs from 'dayjs';
import type { Dayjs } from 'dayjs';
import { createContext, forwardRef, useContext, useRef, useState } from 'react';
import type { ClipboardEvent, ReactNode } from 'react';
import { useCommit } from '../../../widgets/hooks.js';
import { toNative } from '../../pickers/patterns.js';
import { usePicker } from '../../pickers/use-picker.js';
import type { PickerProps } from '../../pickers/use-picker.js';
import { BoxContext } from '../fields.js';
import { useFieldDefaults } from '../look.js';

const PICKERS = { date: DatePicker, time: TimePicker, 'datetime-local': DateTimePicker };

const WatchParts = /* @__PURE__ */ createContext<(empty: boolean) => void>(() => {});

/** MUI X tells only its text field that a date is partly filled in. */
const TextField = /* @__PURE__ */ forwardRef<HTMLDivElement, PickersTextFieldProps>(
  function TextField(props, ref) {
    const watch = useContext(WatchParts);
    useCommit(() => watch(props.areAllSectionsEmpty));
    return <PickersTextField ref={ref} {...props} />;
  },
);

const SLOTS = { textField: TextField };
/** The form's own label floats in the notch. */
const WITHOUT_LABEL = { inputLabel: () => null };

export function Picker(props: PickerProps): ReactNode {
  const { type, id, status, prefix, className, disabled, readOnly, autoFocus } = props;
  const { text, date, min, max, pattern, language, report } = usePicker(props);
  const notch = useContext(BoxContext)?.notch;
  const defaults = useFieldDefaults();
  const [open, setOpen] = useState(false);
  // MUI X keeps the parts of an unfinished date only while it gets back the invalid value that it gave.
  const [unfinished, setUnfinished] = useState<Dayjs | null>(null);
  const [generation, setGeneration] = useState(0);
  const wasEmpty = useRef(!date);

  // The pattern stands for an unfinished date: it is text that the field cannot read.
  const onChange = (next: Dayjs | null) => {
    setUnfinished(next?.isValid() ? null : next);
    report(next?.isValid() ? toNative(next, type) : pattern);
  };
  const watch = (empty: boolean) => {
    const changed = empty !== wasEmpty.current;
    wasEmpty.current = empty;
    if (date) return;
    if (changed) report(empty ? '' : pattern);
    else if (!empty && !text) {
      // The field was reset, which MUI X cannot tell from the blank value that it already has.
      wasEmpty.current = true;
      setGeneration(generation + 1);
    }
  };

  // MUI X would blank the date for a paste in any spelling but its own.
  const onPaste = (event: ClipboardEvent) => {
    props.onPaste?.(event as ClipboardEvent<HTMLInputElement>);
    if (event.isDefaultPrevented()) event.stopPropagation();
  };

  const name = {
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'] ?? `${id}-label`,
  };
  const Kind = PICKERS[type] as typeof DateTimePicker;
  const limits =
    type === 'date'
      ? { minDate: min, maxDate: max }
      : type !== 'time' && { minDateTime: min, maxDateTime: max };
  const loaded = [language.toLowerCase(), language.split('-')[0]!].find((name) => name in dayjs.Ls);
  return (
    // Focus that moves into the open calendar has not left the field.
    <div onBlur={(event) => open && event.stopPropagation()} onPasteCapture={onPaste}>
      <LocalizationProvider dateAdapter={AdapterDayjs} adapterLocale={loaded}>
        <WatchParts.Provider value={watch}>
          <Kind
            key={generation}
            {...{ className, disabled, readOnly, autoFocus, open, onChange }}
            {...limits}
            {...(type !== 'date' && { ampm: pattern.endsWith('A') })}
            // The pop-up for a date and time is wider than a narrow window.
            desktopModeMediaQuery="(pointer: fine) and (min-width: 600px)"
            timezone="UTC"
            format={pattern}
            value={date ?? (text ? unfinished : null)}
            label={notch}
            onOpen={() => setOpen(true)}
            onClose={() => setOpen(false)}
            slots={SLOTS}
            slotProps={{
              popper: name,
              dialog: name,
              textField: {
                ...defaults,
                id,
                fullWidth: true,
                hiddenLabel: !notch,
                error: status === 'error',
                slots: WITHOUT_LABEL,
                // A field that shows an error while it looks blank can be cleared by leaving it.
                onBlur: () => wasEmpty.current && report(''),
                slotProps: {
                  inputLabel: { shrink: true },
                  input: {
                    ...name,
                    'aria-describedby': props['aria-describedby'],
                    ...(prefix != null && {
                      startAdornment: <InputAdornment position="start">{prefix}</InputAdornment>,
                    }),
                  },
                },
              },
            }}
          />
        </WatchParts.Provider>
      </LocalizationProvider>
    </div>
  );
}
