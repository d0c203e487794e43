'use client';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import type { Content } from '../../config/types.js';
import { findIn, shownIn } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import type { Field } from '../../model/field.js';
import { contain } from '../../widgets/boundary.js';
import { useCommit } from '../../widgets/hooks.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { ErrorCount } from '../../widgets/templates/layout.js';
import type { View } from '../../widgets/view.js';
import { say } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { isMereData } from '../fields/frame.js';
import { GroupOverride, overriddenIn } from '../fields/group-override.js';

/** What a group, tabs or steps are given. */
export interface BlockProps {
  part: Part;
  view: View;
  ui: UiComponents;
  render: (parts: readonly Part[]) => ReactNode;
}

export const titleOf = ({ entry, site }: Part, words: Words): string =>
  say(words, entry.title ?? entry.group ?? '', 'title', site.owner);

export function textIn(content: Content | undefined, { site }: Part, view: View): ReactNode {
  if (isMereData(content)) return undefined;
  const text = say(view, content, 'description', site.owner);
  if (typeof text !== 'string') return contain(text as ReactNode, view.report);
  return view.markdown ? (view.markdown.render(text, false) as ReactNode) : text;
}

/** The overridden settings of a group or tab that is `resettable`. */
export function overriddenAt(part: Part, view: View): Field[] {
  if (!part.entry.resettable) return [];
  const shown = [...new Set(shownIn([part], view.navigation))];
  // A layout may show some of an object's members elsewhere.
  return shown
    .flatMap((field) => (field ? overriddenIn(field, view) : []))
    .filter(findIn([part], view.navigation));
}

export function descriptionOf(part: Part, view: View, ui: UiComponents): ReactNode {
  const text = textIn(part.entry.description, part, view);
  const description = text ? <ui.Help kind="description">{text}</ui.Help> : undefined;
  if (!part.entry.resettable) return description;
  return (
    <>
      {description}
      <GroupOverride name={titleOf(part, view)} find={() => overriddenAt(part, view)} {...{ view, ui }} />
    </>
  );
}

export const errorCount = (count: number, { locale, showErrors }: View): ErrorCount =>
  count && showErrors !== 'none' ? { count, text: locale.messages.errorCount(count) } : undefined;

/** Has `open` called with any field inside the part's object that is about to be focused. */
export function useOpener({ part, view }: BlockProps, open: (field: Field) => void): void {
  const latest = useRef(open);
  useCommit(() => {
    latest.current = open;
  });
  const { openers } = view.page;
  const { owner } = part.site;
  useCommit(() => {
    const opener = (field: Field) => field.isWithin(owner) && latest.current(field);
    openers.add(opener);
    return () => void openers.delete(opener);
  }, [openers, owner]);
}
