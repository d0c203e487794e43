import type { ReactNode } from 'react';
import type { OwnWidgetProps } from './view.js';

/** The widgets that are no one-line box, and so have no room inside for a prefix or a suffix. */
const WITHOUT_ROOM = new Set([
  'select',
  'textarea',
  'json',
  'code',
  'radio',
  'checkboxGroup',
  'toggleGroup',
  'rating',
  'dateRange',
  'file',
  'image',
  'avatar',
]);

/** Puts a field's prefix and suffix on either side of a control. */
export function beside(control: ReactNode, { prefix, suffix }: OwnWidgetProps): ReactNode {
  if (prefix == null && suffix == null) return control;
  return (
    <div className="fw-beside">
      {prefix != null && <span className="fw-affix">{prefix}</span>}
      <div>{control}</div>
      {suffix != null && <span className="fw-affix">{suffix}</span>}
    </div>
  );
}

/** Adds the affixes that a theme's widget does not show. The app's own widgets place theirs. */
export function withAffixes(control: ReactNode, props: OwnWidgetProps, Widget: unknown): ReactNode {
  const { view, inputType } = props;
  return Widget === view.themeWidgets[inputType] && WITHOUT_ROOM.has(inputType)
    ? beside(control, props)
    : control;
}
