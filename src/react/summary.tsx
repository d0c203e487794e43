'use client';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../model/field.js';
import { memoize } from '../util/objects.js';
import { hostOf } from '../validation/hosts.js';
import { isError } from '../validation/issues.js';
import { messageAt } from '../validation/wording.js';
import { useCommit, useStore } from '../widgets/hooks.js';
import type { SummaryItem } from '../widgets/templates/index.js';
import { useView } from '../widgets/view.js';
import type { View } from '../widgets/view.js';
import { fullLabelOf } from '../words/labels.js';
import { showsInSummary } from './fields/frame.js';

const lastItemsOf = memoize((_view: View) => ({ items: new Map<string, SummaryItem>() }));

/** After a failed submit, every error. At any time, those that have no place of their own on the page. */
function itemsOf(view: View): SummaryItem[] {
  const { page, submission, model, feedback, showErrors = 'both' } = view;
  const failed = submission.outcome === 'failed';
  const last = lastItemsOf(view);
  const items = new Map<string, SummaryItem>();
  const isUnplaced = (host: Field) => page.forms.size > 0 && !model.watchers.has(host);

  for (const [host, issues] of showErrors === 'none' ? [] : feedback.byHost) {
    const general = showsInSummary(host);
    for (const issue of issues) {
      const listed =
        general ||
        showErrors === 'summary' ||
        (failed && showErrors === 'both') ||
        ((failed || issue.outside) && isUnplaced(host));
      if (!listed || !isError(issue)) continue;
      const message = messageAt(host, issue, view);
      const text = general ? message : view.locale.messages.labelled(fullLabelOf(host, view), message);
      const key = `${host.id} ${text}`;
      const onClick = (event: { preventDefault(): void }) => {
        event.preventDefault();
        page.focus(host);
      };
      items.set(
        key,
        last.items.get(key) ?? {
          key,
          text,
          linkProps: general ? undefined : { href: `#${page.idOf(host)}`, onClick },
        },
      );
    }
  }
  last.items = items;
  return [...items.values()];
}

/** Lists the errors, and takes focus when a submit fails. */
export function Summary({ id, active }: { id: string; active: () => boolean }): ReactNode {
  const view = useView();
  const { ui, submission, feedback, page } = view;
  const [failures] = useStore(
    view,
    () => [submission.failures, submission.outcome, feedback.version] as const,
  );
  const items = active() ? itemsOf(view) : [];

  const handled = useRef(0);
  useCommit(() => {
    if (handled.current === failures) return;
    handled.current = failures;
    const [first] = feedback.errors;
    if (!active() || submission.outcome !== 'failed' || !first) return;
    const toField = view.showErrors === 'inline' && !showsInSummary(hostOf(first.field));
    if (items.length && !toField) page.byId(id)?.focus();
    else page.focus(first.field);
  });

  if (!items.length) return null;
  return (
    <ui.ErrorSummary
      rootProps={{ id, role: 'group', tabIndex: -1, 'aria-labelledby': `${id}-title` }}
      titleProps={{ id: `${id}-title`, role: 'alert' }}
      title={view.locale.messages.summary}
      items={items}
    />
  );
}
