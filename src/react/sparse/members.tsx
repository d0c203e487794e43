'use client';
import { useMemo, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import type { Field } from '../../model/field.js';
import { isEditedWhole } from '../../model/text.js';
import { isContainer } from '../../schema/nodes.js';
import { midSentence } from '../../util/humanize.js';
import { useCommit, useStore } from '../../widgets/hooks.js';
import { useView } from '../../widgets/view.js';
import type { View } from '../../widgets/view.js';
import { labelOf } from '../../words/labels.js';
import { isDisabled, isReadOnly, uiFor } from '../fields/frame.js';
import { arrange } from '../layout/members.js';
import { AddSetting } from './add-setting.js';
import { isFilledIn, isOnOffer, isSetting, removeSetting } from './settings.js';

// These hold in every theme. A group's button stands in its corner, so that nesting costs no width.
const BESIDE: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr) minmax(2rem, auto)',
  alignItems: 'start',
};
const AROUND: CSSProperties = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) 0' };
const IN_CORNER: CSSProperties = { position: 'relative', alignSelf: 'start', justifySelf: 'end' };

function renderSetting(field: Field, view: View, onRemove: (field: Field) => void): ReactNode {
  const { FieldView, locale } = view;
  const ui = uiFor(field, view);
  const isGroup = isContainer(field.node) && !isEditedWhole(field);
  return (
    <div key={field.id} className="fw-setting" style={isGroup ? AROUND : BESIDE}>
      <FieldView field={field} />
      {isSetting(field) && !isReadOnly(field, view) && !view.posts && (
        <ui.Button
          type="button"
          variant="quiet"
          icon="remove"
          style={isGroup ? IN_CORNER : undefined}
          aria-label={locale.messages.remove(midSentence(labelOf(field, view), locale.code))}
          disabled={isDisabled(field, view)}
          onClick={() => onRemove(field)}
        />
      )}
    </div>
  );
}

/** Tells which members show. A keystroke elsewhere in the form costs it one comparison. */
function selectorOf(object: Field, view: View, opened: ReadonlySet<Field>) {
  const { feedback } = view;
  const shows = (member: Field) =>
    !isSetting(member) || isFilledIn(member) || opened.has(member) || feedback.byHost.has(member);
  const select = () => {
    const members = object.children.filter(isOnOffer);
    return {
      shown: members.filter(shows),
      absent: members.filter((member) => !shows(member)),
      removable: members.filter(isSetting),
      showsRest: !!object.rest?.children.length,
    };
  };
  let last: { stamp: string; members: ReturnType<typeof select> } | undefined;
  return () => {
    const stamp = `${object.version} ${object.model.visibility} ${feedback.version}`;
    if (last?.stamp !== stamp) last = { stamp, members: select() };
    return last.members;
  };
}

/** An object's members that are filled in or required, and the way to add the others. */
export function SparseMembers({ object }: { object: Field }): ReactNode {
  'use no memo';
  const view = useView();
  const { page, FieldView } = view;
  const { rest, children, config } = object;
  /** Members that were asked for, and may hold nothing yet. */
  const [opened, setOpened] = useState<ReadonlySet<Field>>(new Set());
  // oxlint-disable-next-line react/exhaustive-deps -- New members or config make the last answer void.
  const select = useMemo(() => selectorOf(object, view, opened), [object, view, opened, children, config]);
  const { shown, absent, showsRest } = useStore(view, select);

  useCommit(() => {
    const open = (target: Field) => {
      const member = target.closest(({ parent }) => parent === object);
      if (member && select().absent.includes(member)) setOpened((before) => new Set([...before, member]));
    };
    page.openers.add(open);
    return () => void page.openers.delete(open);
  }, [page, object, select]);
  useCommit(() => view.onReset(() => setOpened(new Set())), [view]);

  const remove = (field: Field) => {
    setOpened(new Set([...opened].filter((other) => other !== field)));
    view.remove(labelOf(field, view), () => view.edit((tx) => removeSetting(tx, field)));
    setTimeout(() => page.byId(`${page.idOf(object)}-add`)?.focus({ preventScroll: true }));
  };
  const render = (fields: readonly Field[]) =>
    fields
      .filter((field) => !absent.includes(field) && isOnOffer(field))
      .map((field) => renderSetting(field, view, remove));
  const blankRest = showsRest || rest?.config.actions?.add === false ? undefined : rest;
  return (
    <>
      {arrange(object, view, uiFor(object, view), render) ??
        shown.map((field) => renderSetting(field, view, remove))}
      {showsRest && rest && <FieldView field={rest} />}
      {(absent.length > 0 || blankRest) && !isReadOnly(object, view) && !view.posts && (
        <AddSetting object={object} absent={absent} rest={blankRest} />
      )}
    </>
  );
}
