import { useMemo, useState } from 'react';
import type { Entries } from '../config/layout-types.js';
import { FieldView } from '../fields/field-view.js';
import type { FormStore } from '../store/form-store.js';
import { useEqual, useHydrated } from '../store/hooks.js';
import { basicUi } from '../themes/default/basic.js';
import { features } from '../util/features.js';
import { defaultLocale } from '../validation/default-locale.js';
import { ownWidgets } from '../widgets/basic.js';
import type { Theme } from '../widgets/contract.js';
import type { View } from '../widgets/view.js';
import type { Props } from './props.js';

function partsOf<Part extends 'uiComponents' | 'formComponents'>(
  theme: Theme | undefined,
  part: Part,
): Theme[Part] {
  return theme && { ...partsOf(theme.extends, part), ...theme[part] };
}

export const uiOf = ({ theme, uiComponents }: Props, owner: object): View['ui'] => ({
  ...(features.parts?.defaultUi ?? (basicUi as View['ui'])),
  ...partsOf(theme, 'uiComponents'),
  ...features.parts?.stabilizeAll(owner, uiComponents),
});

function pickedOf({ options, model }: FormStore, { pick, layout }: Props): Entries | undefined {
  const shared = options.partLayouts ? undefined : model.root.config.layout;
  return pick && features.layout!.pickFrom((layout ?? shared ?? []) as Entries, pick);
}

/** Resolves the look. The result keeps its identity while the props stay equal, even if they are written inline. */
export function useViewOf(store: FormStore, props: Props): View {
  'use no memo';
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
    locale: locale ?? defaultLocale(),
    // The templates and widgets grow as these load.
    loaded: [features.parts, features.widgets],
    translate,
    context,
    disabled,
    readOnly,
    showErrors,
    picked: pickedOf(store, props),
    placesFields: typeof props.children === 'function',
  });
  const [owner] = useState({});
  return useMemo(() => {
    const themeWidgets = { ...ownWidgets(), ...partsOf(settings.theme, 'formComponents') };
    return {
      ...settings,
      store,
      ui: uiOf(settings, owner),
      themeWidgets,
      widgets: { ...themeWidgets, ...features.parts?.stabilizeAll(owner, settings.formComponents) },
      FieldView,
    };
  }, [store, settings, owner]);
}
