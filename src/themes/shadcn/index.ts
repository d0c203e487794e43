'use client';
import type { Theme } from '../../widgets/contract.js';
import { controlsOf } from './controls.js';
import * as native from './native.js';
import { partsIn } from './parts.js';
import type { Components } from './parts.js';
import { radiosOf, selectOf, toggleOf } from './radix.js';
import { templates } from './templates.js';

/**
 * The shadcn/ui theme, with the app's own components in place of ours. Call it once, outside any component.
 *
 * @example
 * export const theme = createTheme({ Button, Input, Label, Checkbox });
 */
export function createTheme(own: Components): Theme {
  const radios = partsIn(own, 'radioGroup');
  const select = partsIn(own, 'select');
  return {
    uiComponents: {
      ...templates,
      ...controlsOf(own),
      Checkbox: own.Checkbox ? toggleOf(own.Checkbox, native.Checkbox, 'mt-1') : native.Checkbox,
      Switch: own.Switch ? toggleOf(own.Switch, native.Switch, 'mt-0.75') : native.Switch,
      ...(radios ? radiosOf(radios) : { Radio: native.Radio }),
      ...(select ? selectOf(select) : { Select: native.Select }),
    },
  };
}

/**
 * Native controls in shadcn/ui's look, drawn with the app's Tailwind tokens.
 *
 * @example
 * <AutoForm schema={order} theme={theme} onSubmit={save} />
 */
export const theme: Theme = /* @__PURE__ */ createTheme({});
