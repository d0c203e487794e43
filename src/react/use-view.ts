import { useMemo, useState } from 'react';
import type { Entries } from '../config/layout-types.js';
import type { Engine } from '../engine/engine.js';
import { english } from '../i18n/messages.js';
import { pickFrom } from '../model/arrangement/pick.js';
import { defaultUi } from '../themes/default/index.js';
import { builtInWidgets } from '../widgets/built-in.js';
import type { Theme } from '../widgets/contract.js';
import { useEqual, useHydrated, useStore } from '../widgets/hooks.js';
import { stabilizeAll } from '../widgets/stable.js';
import type { View } from '../widgets/view.js';
import { FieldView } from './fields/field-view.js';
import type { Instance } from './instance.js';
import type { Props } from './props.js';

function partsOf<Part extends 'uiComponents' | 'formComponents'>(
  theme: Theme | undefined,
  part: Part,
): Theme[Part] {
  return theme && { ...partsOf(theme.extends, part), ...theme[part] };
}

export const uiOf = ({ theme, uiComponents }: Props, owner: object): View['ui'] => ({
  ...defaultUi,
  ...partsOf(theme, 'uiComponents'),
  ...stabilizeAll(owner, uiComponents),
});

function pickedOf({ options, model }: Engine, { pick, layout }: Props): Entries | undefined {
  const shared = options.partLayouts ? undefined : model.root.config.layout;
  return pick && pickFrom((layout ?? shared ?? []) as Entries, pick);
}

/** Resolves the look. The result keeps its identity while the props stay equal, even if they are written inline. */
export function useViewOf(instance: Instance, props: Props): View {
  'use no memo';
  const { engine, services } = instance;
  const lock = useStore(engine, () => instance.lock);
  const { theme, uiComponents, formComponents, locale, translate, context, disabled, readOnly, showErrors } =
    props;
  const hydrated = useHydrated();
  const [served] = useState(!hydrated);
  const settings = useEqual({
    hydrated,
    served,
    posts: !hydrated && !!props.action,
    theme,
    uiComponents,
    formComponents,
    locale: locale ?? english,
    translate,
    context,
    disabled: lock === 'disabled' || disabled,
    readOnly: lock === 'readOnly' || readOnly,
    showErrors,
    mode: props.mode,
    markdown: props.markdown,
    sparse: props.sparse,
    picked: pickedOf(engine, props),
    placesFields: typeof props.children === 'function',
  });
  const [owner] = useState({});
  return useMemo(() => {
    const themeWidgets = { ...builtInWidgets, ...partsOf(settings.theme, 'formComponents') };
    return {
      ...settings,
      ...services,
      ui: uiOf(settings, owner),
      themeWidgets,
      widgets: { ...themeWidgets, ...stabilizeAll(owner, settings.formComponents) },
      FieldView,
    };
  }, [services, settings, owner]);
}
