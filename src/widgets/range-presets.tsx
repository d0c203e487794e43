'use client';
import type { ReactNode } from 'react';
import type { RangePreset } from '../config/widget-options.js';
import { todayIn } from '../i18n/dates.js';
import { daysOf } from '../i18n/periods.js';
import { inputTypeOf } from '../model/text.js';
import { answerTextOf } from '../words/answer-text.js';
import { say } from '../words/labels.js';
import type { OwnWidgetProps } from './view.js';

const TIMES = ['T00:00', 'T23:59:59'];

/** Buttons that fill in both ends of a date range, as one edit. */
export function RangePresets({ ui, config, inputProps, field, view }: OwnWidgetProps): ReactNode {
  const ends = field.children.slice(0, 2);
  if (inputProps.readOnly || ends.some((end) => end.config.readOnly || end.config.disabled)) return null;

  const apply = (preset: RangePreset) => {
    const days = daysOf(preset, todayIn(field.model.options.timeZone), view.locale.code);
    view.edit((tx) => {
      for (const [index, end] of ends.entries()) {
        tx.setText(end, days[index]! + (inputTypeOf(end) === 'datetime' ? TIMES[index]! : ''));
        if (!end.fault) tx.showText(end, undefined);
      }
    });
    view.page.announce?.(ends.map((end) => answerTextOf(end, view)).join(' – '));
  };
  return (
    <div className="fw-presets">
      {config.presets!.map((preset, index) => (
        <ui.Button
          key={index}
          type="button"
          variant="secondary"
          className="fw-scripted"
          disabled={inputProps.disabled}
          onClick={() => apply(preset)}
        >
          {say(view, preset.label, 'button', field)}
        </ui.Button>
      ))}
    </div>
  );
}
