'use client';
import type { ReactNode } from 'react';
import { isInnermost, useEscape } from '../../../widgets/escape.js';
import type { UiComponents } from '../../../widgets/templates/index.js';
import type { DialogProps } from '../../../widgets/templates/list.js';
import { useView } from '../../../widgets/view.js';

/** The theme's dialog, whose Escape does not reach a dialog around the form. */
export function ListDialog({ ui, ...props }: DialogProps & { ui: UiComponents }): ReactNode {
  const { page } = useView();
  useEscape(true, (target) => isInnermost(page.byId(props.id), target), props.onClose);
  return <ui.Dialog {...props} />;
}
