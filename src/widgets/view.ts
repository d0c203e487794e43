'use client';
import { createContext, useContext } from 'react';
import type { ComponentType, ReactNode } from 'react';
import type { Entries } from '../config/layout-types.js';
import type { BlurWatcher } from '../dom/blur-watcher.js';
import type { ControlNames } from '../dom/control-names.js';
import type { Page } from '../dom/page.js';
import type { Engine } from '../engine/engine.js';
import type { Feedback } from '../engine/feedback.js';
import type { Options } from '../engine/options.js';
import type { Overrides } from '../engine/overrides.js';
import type { Submission } from '../engine/submission.js';
import type { Part } from '../model/arrangement/plan.js';
import type { Field } from '../model/field.js';
import type { History } from '../model/history.js';
import type { Model } from '../model/model.js';
import type { Transaction } from '../model/transaction.js';
import type { Words } from '../words/labels.js';
import type { FormComponents, WidgetProps } from './contract.js';
import type { AutoFormHandle } from './handle.js';
import type { Painting } from './painting.js';
import type { UiComponents } from './templates/index.js';

/** What a form offers the components that show it. It stays the same for as long as the form lives. */
export interface Services extends Pick<
  Engine,
  'subscribe' | 'onReset' | 'report' | 'pendingText' | 'navigation'
> {
  model: Pick<Model, 'root' | 'isLarge' | 'tasks' | 'watchers' | 'onCommit' | 'onSettled' | 'refresh'>;
  /** Makes a change that the user asked for. */
  edit: <T>(work: (tx: Transaction) => T) => T;
  /** Makes a change by which the user removes something, says so, and offers to undo it. */
  remove: (name: string, work: () => void) => void;
  history: Pick<History, 'undo' | 'checkpoint' | 'startStep' | 'lastRemoval' | 'dismissRemovals'>;
  /** The language in force now, for work that outlasts a render. */
  currentWords: () => Words;
  feedback: Pick<
    Feedback,
    'byHost' | 'errors' | 'version' | 'isPending' | 'isRevealed' | 'leave' | 'validate' | 'placeAnew'
  >;
  submission: Readonly<Pick<Submission, 'phase' | 'outcome' | 'failures' | 'failed'>>;
  overrides: Pick<Overrides, 'marks' | 'differs' | 'hasBase' | 'inheritedBy'>;
  conflicts: Pick<Engine['conflicts'], 'byHost' | 'settle'>;
  page: Page;
  blurs: Pick<BlurWatcher, 'blur'>;
  names: Pick<ControlNames, 'noteRows' | 'noteName' | 'pathFor'>;
  painting: Painting;
  handle: AutoFormHandle;
  /** Who else is in the form, while it is edited together. */
  company: { current?: Company };
}

/** What editing together adds to a form. A field is repainted when its answer changes. */
export interface Company {
  /** The names of those who are in a field, or in a row whose fields may not show. */
  badgesAt(field: Field): ReactNode;
  /** The names of those who have a tab or a step open, as one text. A step may have several pages. */
  namesOn(layout: Part, sheet: Part, pageIds?: readonly string[]): string | undefined;
}

/** How one `<AutoForm>` shows its form. It changes rarely, since every field renders again when it does. */
export interface View
  extends
    Services,
    Words,
    Pick<Options, 'disabled' | 'readOnly' | 'context' | 'showErrors' | 'mode' | 'sparse'> {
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

/** Any widget's props are those too, unless it has passed on only some. */
export function ownPropsOf(props: object, taker: string): OwnWidgetProps {
  if (!('field' in props))
    throw new TypeError(`Formwright: pass ${taker} all of the props that your widget got.`);
  return props as OwnWidgetProps;
}

/** Config's `inputProps` cannot set these. They belong to the form, and the last would turn config into markup. */
export const RESERVED_PROPS =
  /^(id|name|(default)?(value|checked)|onChange|children|dangerouslySetInnerHTML)$/i;

export function joinClasses(...names: unknown[]): string | undefined {
  let joined: string | undefined;
  for (const name of names as string[]) if (name) joined = joined ? `${joined} ${name}` : name;
  return joined;
}
