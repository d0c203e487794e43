import type { ReactNode } from 'react';
import { isForgotten } from '../../engine/opening.js';
import { findIn } from '../../model/arrangement/plan.js';
import type { Part } from '../../model/arrangement/plan.js';
import { openingOf } from '../../model/arrangement/position.js';
import { checkedOn, pagesOf } from '../../model/arrangement/steps.js';
import type { StepPage } from '../../model/arrangement/steps.js';
import type { Field } from '../../model/field.js';
import { pathOf } from '../../model/paths.js';
import { isAlive, isShown } from '../../model/presence.js';
import { isEditedWhole } from '../../model/text.js';
import { isContainer } from '../../schema/nodes.js';
import { intentProps } from '../../widgets/intent.js';
import type { View } from '../../widgets/view.js';

type Attributes = ReturnType<typeof intentProps>;

/** Has a button open a step, a tab or a group while there is no JavaScript. */
export const openProps = (view: View, part: Part, open: string | boolean): Attributes =>
  intentProps(view, () => ['open', openingOf(part, open)]);

export function stepProps(view: View, steps: Part | undefined, way: 'next' | 'back'): Attributes {
  if (!view.posts || !steps) return undefined;
  const { navigation } = view;
  const { pages, index } = navigation.stateOf(steps);
  const page = pages[index];
  if (way === 'back') return pages[index - 1] && openProps(view, steps, pages[index - 1]!.id);
  if (!page || index === pages.length - 1) return undefined;
  // The answers on this page may bring back a step that is skipped now. If not, that gives way to the next.
  const all = pagesOf(steps, navigation);
  const { id } = all[all.findIndex((one) => one.id === page.id) + 1]!;
  const { fields, frames } = checkedOn(page, navigation);
  const pathsOf = (some: Field[]) => some.map((field) => pathOf(field));
  return intentProps(view, () => ['next', openingOf(steps, id), pathsOf(fields), pathsOf(frames)]);
}

/** Passwords and files do not survive a trip to the server, so the last step asks for those of the earlier ones. */
export function askAgain(view: View, page: StepPage): ReactNode {
  const { ui, locale, FieldView } = view;
  const isHere = findIn(page.parts, view.navigation);
  const fields: Field[] = [];
  const visit = (field: Field) => {
    if (!isShown(field)) return;
    if (!isContainer(field.node) || isEditedWhole(field)) {
      if (isForgotten(field) && !isHere(field)) fields.push(field);
    } else if (isAlive(field)) field.eachChild(visit);
  };
  visit(view.model.root);
  return (
    fields.length > 0 && (
      <>
        <ui.Help kind="description">{locale.messages.enterAgain}</ui.Help>
        {fields.map((field) => (
          <FieldView key={field.id} field={field} />
        ))}
      </>
    )
  );
}
