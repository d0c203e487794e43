'use client';
import type { ReactNode } from 'react';
import type { ResolvedConfig } from '../../config/types.js';
import { catchUp } from '../../model/dynamic/catch-up.js';
import type { Field } from '../../model/field.js';
import { isShown, isWithheld, needsAnswer } from '../../model/presence.js';
import { isSensitive } from '../../model/sensitive.js';
import { textOf } from '../../model/text.js';
import { choicesOf } from '../../widgets/choices.js';
import type { WidgetProps } from '../../widgets/contract.js';
import { useField } from '../../widgets/hooks.js';
import type { ListRow, Member } from '../../widgets/parts.js';
import { useView } from '../../widgets/view.js';
import type { View } from '../../widgets/view.js';
import { holdsSecret } from '../../words/answer-text.js';
import { copyTextOf, displayTextOf, isNumeric } from '../../words/cell-text.js';
import { renderConflicts } from './conflict.js';
import { nameAmong, widgetValueOf } from './control.js';
import { isDisabled, isReadOnly, messagesOf, statusOf, uiFor } from './frame.js';
import type { FieldMember } from './members.js';

/** What a member's own widget would show. */
export interface MemberState extends Pick<
  WidgetProps,
  'value' | 'text' | 'choices' | 'status' | 'inputType'
> {
  /** That of its control. Give it to what stands in for the control, and focus finds that. */
  id: string;
  /** Its config, with conditions worked out. */
  config: ResolvedConfig;
  /** The messages that show at it. */
  errors: readonly string[];
  hidden: boolean;
  required: boolean;
  disabled: boolean;
  /** A computed field is read-only too. */
  readOnly: boolean;
  /** It is or holds a secret, to be kept out of summaries and exports. */
  sensitive: boolean;
  /** Its value as people read it, such as an option's label or `$1,234.50`. A secret is masked. */
  readonly display: string;
  /** The text that `form.setText` reads back as the same value, or `undefined` if it takes no text. */
  readonly copyText: string | undefined;
  /** It is typed as a number, so a column of such lines up at the end. */
  readonly numeric: boolean;
  /** What asks whose value to keep, while someone else's change clashes with the user's. Its widget shows the same. */
  readonly conflicts: ReactNode;
  /** The names of the others who are in it, while editing together. Its widget shows the same. */
  readonly presence: ReactNode;
}

/** The texts are worked out when asked for. Getters on a class cost nothing, and a paste reads each of its cells. */
class CellTexts {
  #field: Field;
  #view: View;

  constructor(field: Field, view: View) {
    this.#field = field;
    this.#view = view;
  }

  get display(): string {
    return displayTextOf(this.#field, this.#view);
  }

  get copyText(): string | undefined {
    return copyTextOf(this.#field, this.#view);
  }

  get numeric(): boolean {
    return isNumeric(this.#field);
  }

  get conflicts(): ReactNode {
    const [field, view] = [this.#field, this.#view];
    return view.conflicts.byHost.has(field) ? renderConflicts(field, view, uiFor(field, view)) : undefined;
  }

  get presence(): ReactNode {
    return this.#view.company.current?.badgesAt(this.#field);
  }
}

export function stateOf(member: Member | ListRow, view: View): MemberState {
  const { field } = member as FieldMember;
  catchUp(field);
  const status = statusOf(field, view);
  return Object.assign(new CellTexts(field, view), {
    id: view.page.idOf(field),
    value: widgetValueOf(field),
    text: isWithheld(field) ? '' : textOf(field),
    choices: choicesOf(field, view),
    inputType: nameAmong(view.widgets, field),
    config: field.config,
    status,
    errors: messagesOf(field, view, status),
    hidden: !isShown(field),
    required: needsAnswer(field),
    disabled: isDisabled(field, view),
    readOnly: isReadOnly(field, view),
    sensitive: isSensitive(field) || holdsSecret(field),
  });
}

/** A member's state, for showing it without its widget. It renders again when that one member changes. */
export function useMember(member: Member | ListRow): MemberState {
  'use no memo';
  useField((member as FieldMember).field);
  return stateOf(member, useView());
}
