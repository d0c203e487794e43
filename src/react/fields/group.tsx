'use client';
import { createContext } from 'react';
import type { ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { nameOf } from '../../model/names.js';
import { isToggled } from '../../model/presence.js';
import type { Intent } from '../../model/saving/post.js';
import { isEditedWhole, laysOutRows } from '../../model/text.js';
import { midSentence } from '../../util/humanize.js';
import { hostOf } from '../../validation/hosts.js';
import { intentProps } from '../../widgets/intent.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import { unfold } from '../../widgets/unfold.js';
import type { View } from '../../widgets/view.js';
import { labelOf, say } from '../../words/labels.js';
import { chunked, rendererOf } from '../layout/chunks.js';
import { arrange } from '../layout/members.js';
import { SparseMembers } from '../sparse/members.js';
import { isSetting } from '../sparse/settings.js';
import { frameOf, isReadOnly, labelNodeOf, uiFor } from './frame.js';
import { GroupOverride, overriddenIn } from './group-override.js';
import { identityOf, membersOf } from './members.js';

/** The object whose fields `AutoField` places. */
export const ParentContext = /* @__PURE__ */ createContext<Field | undefined>(undefined);

/** A row, a variant and a rest are named by what holds them, and a root only by its own label. */
export const hasLegend = ({ role, config }: Field): boolean =>
  role === 'member' || role === 'key' || (role === 'root' && !!config.label);

export function groupFrameOf(field: Field, view: View, ui: UiComponents): ReturnType<typeof frameOf> {
  const frame = frameOf(
    field,
    view,
    ui,
    hasLegend(field) ? { as: 'legend', children: labelNodeOf(field, view) } : undefined,
  );
  Object.assign(frame.rootProps, { id: view.page.idOf(field), 'aria-describedby': frame.describedBy });
  // Inside a custom widget, all of this is already around that widget.
  const bare = {
    rootProps: {},
    title: undefined,
    description: undefined,
    help: undefined,
    error: undefined,
    indent: false,
  };
  return isEditedWhole(field) || laysOutRows(field) ? { ...frame, ...bare } : frame;
}

export const renderMembers = (field: Field, view: View, ui: UiComponents): ReactNode =>
  arrange(field, view, ui) ?? chunked(field.children, rendererOf(view.FieldView));

/** A member that can only be `null` is how a schema puts text among its fields. */
export function renderNote(field: Field, view: View): ReactNode {
  const { role, config } = field;
  if (role !== 'member' || !(config.description ?? config.help)) return null;
  const ui = uiFor(field, view);
  const frame = groupFrameOf(field, view, ui);
  return (
    <ui.Object
      {...frame}
      {...identityOf(field, view)}
      title={config.label ? frame.title : undefined}
      required={false}
    >
      {null}
    </ui.Object>
  );
}

/** An object or a tuple. */
export function renderObject(field: Field, view: View): ReactNode {
  const { FieldView } = view;
  const { messages } = view.locale;
  const { config, closed, rest } = field;
  const ui = uiFor(field, view);
  const frame = groupFrameOf(field, view, ui);
  if (config.resettable && !closed) {
    frame.description = (
      <>
        {frame.description}
        <GroupOverride name={labelOf(field, view)} find={() => overriddenIn(field, view)} {...{ view, ui }} />
      </>
    );
  }
  const unknownKeys = view.feedback.byHost
    .get(hostOf(field))
    ?.find((issue) => issue.code === 'unrecognized_keys' && issue.field === field);

  const button = (text: string, act: () => void, intent: () => Intent) =>
    isReadOnly(field, view) || (
      <ui.Button
        type="button"
        variant="secondary"
        {...intentProps(view, intent)}
        disabled={frame.disabled}
        onClick={() => {
          act();
          setTimeout(() => view.page.focus(field));
        }}
      >
        {text}
      </ui.Button>
    );
  const toggle = () => {
    const change = () => view.edit((tx) => tx.setPresent(field, !!closed));
    if (closed) change();
    else view.remove(labelOf(field, view), change);
  };
  const toggleText = () =>
    say(view, closed ? config.addLabel : config.removeLabel, 'button', field) ??
    messages[closed ? 'add' : 'remove'](midSentence(labelOf(field, view), view.locale.code));
  // A sparse form adds and removes a group as it does any setting.
  const toggles =
    isToggled(field) && !(view.sparse && field.role === 'member' && isSetting(field) && !closed);
  const isSparse = view.sparse && field.node.kind === 'object';
  const actions = (toggles || unknownKeys) && (
    <>
      {toggles && button(toggleText(), toggle, () => ['toggle', nameOf(field), !!closed])}
      {unknownKeys &&
        button(
          messages.dropKeys,
          () =>
            view.remove(unknownKeys.keys!.join(messages.comma), () =>
              view.edit((tx) => tx.dropKeys(field, unknownKeys.keys!)),
            ),
          () => ['dropKeys', nameOf(field)],
        )}
    </>
  );

  return (
    <ParentContext.Provider value={field}>
      {unfold(
        <ui.Object {...frame} {...identityOf(field, view)} members={membersOf(field, view)} actions={actions}>
          {!closed && (isSparse ? <SparseMembers object={field} /> : renderMembers(field, view, ui))}
          {rest && !closed && !isSparse && <FieldView field={rest} />}
        </ui.Object>,
      )}
    </ParentContext.Provider>
  );
}
