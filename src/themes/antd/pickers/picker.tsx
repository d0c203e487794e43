'use client';
import { DatePicker } from 'antd';
import dayjs from 'dayjs';
import type { Dayjs } from 'dayjs';
import { createContext, forwardRef, useContext, useState } from 'react';
import type { ChangeEvent, FocusEvent, InputHTMLAttributes, ReactNode } from 'react';
import { fromTyped, toNative } from '../../pickers/patterns.js';
import { usePicker } from '../../pickers/use-picker.js';
import type { PickerProps } from '../../pickers/use-picker.js';
import { edgeFor } from '../controls.js';

type Attributes = InputHTMLAttributes<HTMLInputElement>;

const BoxAttributes = /* @__PURE__ */ createContext<Attributes>({});

/** Ant Design would keep typed text to itself until it is a date, and drop it if it never becomes one. */
const Box = /* @__PURE__ */ forwardRef<HTMLInputElement, Attributes>(function Box(props, ref) {
  // Its handler throws if focus leaves during a commit, as when the error summary appears.
  const onBlur = (event: FocusEvent<HTMLInputElement>) =>
    queueMicrotask(() => event.target.isConnected && props.onBlur?.(event));
  return <input ref={ref} {...props} {...useContext(BoxAttributes)} onBlur={onBlur} />;
});

const COMPONENTS = { input: Box };

/** The panel for a date and time is wider than a phone. */
const withinWindow = (panel: ReactNode) => (
  <div style={{ maxWidth: 'calc(100vw - 2rem)', overflowX: 'auto' }}>
    <div style={{ width: 'max-content' }}>{panel}</div>
  </div>
);

/** Ant Design's calendar counts in the browser's zone. */
const onLocalClock = (date: Dayjs | null | undefined) =>
  date ? dayjs(new Date(date.format('YYYY-MM-DD[T]HH:mm:ss'))) : undefined;

/** Focus that moves between the box and its calendar has not left the field. */
function stayInField(event: FocusEvent) {
  if (event.relatedTarget?.closest('.fw-calendar')) event.stopPropagation();
}

export function Picker(props: PickerProps): ReactNode {
  const { type, status, prefix, className, disabled, readOnly, placeholder, ...rest } = props;
  const {
    name: _name,
    min: _min,
    max: _max,
    step: _step,
    onInput: _onInput,
    onBlur: _onBlur,
    ...attributes
  } = rest;
  const { text, date, min, max, pattern, report } = usePicker(props);
  // What was typed stays as it is until the box is left, or the field gets other text.
  const [typed, setTyped] = useState<{ shown: string; reported: string }>();

  const onChange = ({ target: { value: shown } }: ChangeEvent<HTMLInputElement>) => {
    const read = fromTyped(shown, pattern);
    const reported = read ? toNative(read, type) : shown.trim();
    setTyped({ shown, reported });
    report(reported);
  };
  const pick = (picked: Dayjs | Dayjs[] | null) => {
    if (!dayjs.isDayjs(picked)) return;
    setTyped(undefined);
    report(toNative(pattern.includes('ss') ? picked : picked.second(0), type));
  };
  const value = typed?.reported === text ? typed.shown : (date?.format(pattern) ?? text);
  return (
    <BoxAttributes.Provider value={{ ...attributes, value, onChange, readOnly }}>
      <div onBlur={stayInField}>
        <DatePicker
          {...{ className, disabled, prefix }}
          components={COMPONENTS}
          panelRender={withinWindow}
          classNames={{ popup: { root: 'fw-calendar' } }}
          style={{ display: 'flex' }}
          status={edgeFor(status)}
          placeholder={placeholder ?? pattern.replace(' A', ' AM')}
          picker={type === 'time' ? 'time' : 'date'}
          showTime={type === 'datetime-local'}
          format={pattern}
          // "Now" would be the time in the browser's zone, which need not be the form's.
          showNow={type === 'date'}
          needConfirm={false}
          allowClear={false}
          open={readOnly ? false : undefined}
          value={onLocalClock(date) ?? null}
          minDate={onLocalClock(min)}
          maxDate={onLocalClock(max)}
          onCalendarChange={pick}
          onBlur={() => setTyped(undefined)}
        />
      </div>
    </BoxAttributes.Provider>
  );
}
