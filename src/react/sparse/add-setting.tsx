'use client';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { Field } from '../../model/field.js';
import { inputOf } from '../../model/input.js';
import { midSentence } from '../../util/humanize.js';
import { useStore } from '../../widgets/hooks.js';
import { useView } from '../../widgets/view.js';
import { labelOf, plainDescriptionOf } from '../../words/labels.js';
import type { Words } from '../../words/labels.js';
import { isDisabled, uiFor } from '../fields/frame.js';
import { Finder } from './finder.js';
import type { Findable } from './finder.js';
import { addSetting } from './settings.js';

/** What an object is called: an entry by its key, and the root not at all. */
function ownerNameOf(object: Field, words: Words): string | undefined {
  const owner = object.closest(({ role }) => role !== 'variant')!;
  const key = owner.partner && inputOf(owner.partner);
  if (typeof key === 'string') return key;
  return owner.parent && midSentence(labelOf(owner, words), words.locale.code);
}

interface AddSettingProps {
  object: Field;
  /** The members that do not show. */
  absent: readonly Field[];
  /** The list of further entries, while it has none and so does not show either. */
  rest: Field | undefined;
}

/** A button that turns into a searchable list of what the object does not hold yet. */
export function AddSetting({ object, absent, rest }: AddSettingProps): ReactNode {
  'use no memo';
  const view = useView();
  const { page } = view;
  const messages = withFallbacks(view.locale.messages);
  const ui = uiFor(object, view);
  const [isOpen, setOpen] = useState(false);
  const id = `${page.idOf(object)}-add`;
  const name = useStore(view, () => ownerNameOf(object, view));
  const label = name === undefined ? messages.addSetting : messages.addSettingTo(name);

  const offer = (field: Field): Findable => {
    const own = field === rest ? messages.otherSetting : labelOf(field, view);
    return {
      label: field.node.meta.deprecated ? `${own} (${messages.deprecated})` : own,
      names: [own, `${field.key}`],
      description: field === rest ? undefined : plainDescriptionOf(field.config, field, view),
      choose() {
        setOpen(false);
        view.edit((tx) => addSetting(tx, field));
        page.announce?.(messages.added(own));
        page.focus(field, true);
      },
    };
  };
  const list = () =>
    [...absent, ...(rest ? [rest] : [])]
      .sort((a, b) => Number(!!a.node.meta.deprecated) - Number(!!b.node.meta.deprecated))
      .map(offer);
  const close = (byKey: boolean) => {
    setOpen(false);
    if (byKey) setTimeout(() => page.byId(id)?.focus());
  };

  return (
    <div className="fw-add-setting">
      {isOpen ? (
        <Finder id={id} label={label} placeholder={messages.searchSettings} list={list} onClose={close} />
      ) : (
        <ui.Button
          id={id}
          type="button"
          variant="quiet"
          disabled={isDisabled(object, view)}
          onClick={() => setOpen(true)}
        >
          {label}
        </ui.Button>
      )}
    </div>
  );
}
