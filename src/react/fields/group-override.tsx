'use client';
import type { ReactNode } from 'react';
import { withFallbacks } from '../../i18n/messages.js';
import type { Field } from '../../model/field.js';
import { settingOf } from '../../model/inheritance.js';
import { isShown } from '../../model/presence.js';
import { midSentence } from '../../util/humanize.js';
import { useStore } from '../../widgets/hooks.js';
import type { UiComponents } from '../../widgets/templates/index.js';
import type { View } from '../../widgets/view.js';
import { isDisabled, isReadOnly } from './frame.js';

/** The settings that show in a field and differ from what they inherit. */
export function overriddenIn(field: Field, view: View): Field[] {
  if (!isShown(field)) return [];
  if (settingOf(field)) return view.overrides.differs(field) ? [field] : [];
  return field.children.flatMap((member) => overriddenIn(member, view));
}

interface Props {
  name: string;
  /** Gives the group's overridden settings as they are now. */
  find: () => Field[];
  view: View;
  ui: UiComponents;
}

/** Says whether anything in a group or a tab is overridden, and resets it all as one edit. */
export function GroupOverride({ name, find, view, ui }: Props): ReactNode {
  'use no memo';
  const messages = withFallbacks(view.locale.messages);
  const isOpen = (field: Field) => !isDisabled(field, view) && !isReadOnly(field, view);
  const [hasBase, isOverridden, canReset] = useStore(view, () => {
    const settings = find();
    return [view.overrides.hasBase, settings.length > 0, settings.some(isOpen)];
  });
  if (!hasBase) return null;

  const reset = () => {
    const settings = find().filter(isOpen);
    view.edit((tx) => {
      for (const setting of settings) tx.setValue(setting, view.overrides.inheritedBy(setting));
    });
    // The button goes when it is pressed.
    setTimeout(() => settings[0] && view.page.focus(settings[0]));
  };
  return (
    <div className="fw-description fw-group-override">
      <ui.Help kind="help" className={isOverridden ? 'fw-override' : undefined}>
        {isOverridden ? messages.overridden : messages.inherited}{' '}
        {canReset && (
          <ui.Button type="button" variant="quiet" className="fw-scripted" onClick={reset}>
            {messages.resetField(midSentence(name, view.locale.code))}
          </ui.Button>
        )}
      </ui.Help>
    </div>
  );
}
