'use client';
import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { useStore } from '../widgets/hooks.js';
import { useView } from '../widgets/view.js';
import { say } from '../words/labels.js';
import { useWays } from './layout/buttons.js';

/**
 * The theme's submit button. It stays focusable during a submit, which a second press joins. In a form
 * with steps it shows on the last one.
 *
 * @example
 * <AutoForm schema={order} onSubmit={save}><AutoFormSubmit>Place order</AutoFormSubmit></AutoForm>
 */
export function AutoFormSubmit({
  children,
  ...attributes
}: Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'color'>): ReactNode {
  const view = useView();
  const { ui } = view;
  const { root } = view.model;
  const [busy, label] = useStore(
    view,
    () => [!!view.submission.phase, view.model.root.config.submitLabel] as const,
  );
  if (useWays(view).ahead) return null;
  const { SubmitButton = ui.Button } = ui;
  return (
    <SubmitButton
      type="submit"
      variant="primary"
      disabled={view.disabled}
      aria-busy={busy || undefined}
      className={root.config.classNames?.submit}
      {...attributes}
    >
      {children ?? say(view, label, 'button', root) ?? view.locale.messages.submit}
    </SubmitButton>
  );
}
