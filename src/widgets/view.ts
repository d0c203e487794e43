'use client';
import { createContext, useContext } from 'react';
import type { ComponentType } from 'react';
import type { Entries } from '../config/layout-types.js';
import type { FormStore } from '../engine/engine.js';
import type { Options } from '../engine/options.js';
import type { Field } from '../model/field.js';
import type { Words } from '../words/labels.js';
import type { FormComponents, WidgetProps } from './contract.js';
import type { UiComponents } from './templates/index.js';

/** How one `<AutoForm>` shows its store. It changes rarely, since every field renders again when it does. */
export interface View extends Words, Pick<Options, 'disabled' | 'readOnly' | 'context' | 'showErrors'> {
  store: FormStore;
  /** False on the server, and while its markup hydrates. */
  hydrated: boolean;
  /** It began as a server's markup. */
  served: boolean;
  /** It has an `action` and has not hydrated, so its buttons post. */
  posts: boolean;
  ui: UiComponents;
  /** The theme's widgets, and the same with the app's own laid over them. */
  themeWidgets: FormComponents;
  widgets: FormComponents;
  /** With `pick`, the root's layout cut down to those fields. */
  picked?: Entries;
  /** The app places the fields itself, so the root's layout is not shown. */
  placesFields?: boolean;
  /** Lets a layout show fields, which belong to a later layer. */
  FieldView: ComponentType<{ field: Field }>;
}

export const ViewContext = /* @__PURE__ */ createContext<View | undefined>(undefined);

export function useView(): View {
  const view = useContext(ViewContext);
  if (!view) throw new Error('Formwright: this component or hook works only inside an <AutoForm>.');
  return view;
}

/** The library's own widgets also get the field's state. */
export interface OwnWidgetProps<T = unknown, Options = unknown> extends WidgetProps<T, Options> {
  field: Field;
  view: View;
  /** The form's `onChange`, by which `DefaultWidget` tells that a wrapper has passed another. */
  ownChange: unknown;
}

/** Config's `inputProps` cannot set these. They belong to the form, and the last would turn config into markup. */
export const RESERVED_PROPS =
  /^(id|name|(default)?(value|checked)|onChange|children|dangerouslySetInnerHTML)$/i;

export function joinClasses(...names: unknown[]): string | undefined {
  let joined: string | undefined;
  for (const name of names as string[]) if (name) joined = joined ? `${joined} ${name}` : name;
  return joined;
}
