'use client';
import { useCallback, useContext, useEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { useFormContext } from 'react-hook-form';
import type { UseFormReturn } from 'react-hook-form';
import type { ConfigMistakes } from '../config/mistakes.js';
import { ignoreIdleWrites } from '../dom/quiet-writes.js';
import { mergeOptions } from '../engine/options.js';
import { toPath } from '../model/paths.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import { messageAt } from '../validation/wording.js';
import { Painter } from '../widgets/field-component.js';
import { useCommit, useStore } from '../widgets/hooks.js';
import { ViewContext } from '../widgets/view.js';
import type { View } from '../widgets/view.js';
import { Guest } from './bridge/guest.js';
import { renameKeys } from './bridge/naming.js';
import { FieldView } from './fields/field-view.js';
import { showsInSummary } from './fields/frame.js';
import { ParentContext } from './fields/group.js';
import { Picked } from './picked.js';
import type { AutoFormOptions, ElementProps, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { UndoNotice } from './undo-notice.js';
import { useLifeOf, useNewInstance } from './use-instance.js';
import { usePlaceOnPage } from './use-place-on-page.js';
import { useViewOf } from './use-view.js';

type Shared =
  | 'schema'
  | 'fieldConfig'
  | 'rootConfig'
  | 'layout'
  | 'locale'
  | 'timeZone'
  | 'translate'
  | 'describeAs'
  | 'context'
  | 'functions'
  | 'markdown'
  | 'matchers'
  | 'theme'
  | 'uiComponents'
  | 'formComponents'
  | 'disabled'
  | 'readOnly'
  | 'onError';

/** The props of `<SchemaFields>`. */
export interface SchemaFieldsProps<S extends Schema = Schema, W = object>
  extends Pick<AutoFormOptions<S, W>, Shared>, Pick<ElementProps<NoInfer<InputOf<S>>>, 'pick' | 'className'> {
  /** Where the schema's value stands in the form's, as react-hook-form names it. By default it is the whole. */
  name?: string | undefined;
}

/** The errors of the schema as a whole have no summary to show in here. */
function GeneralErrors({ view }: { view: View }): ReactNode {
  const { root } = view.model;
  const messages = useStore(view, () =>
    showsInSummary(root)
      ? (view.feedback.byHost.get(root) ?? []).map((issue) => messageAt(root, issue, view))
      : [],
  );
  const status = messages.length ? 'error' : undefined;
  return (
    <view.ui.Message
      id={`${view.page.prefix}-errors`}
      status={status}
      aria-live="polite"
      messages={messages}
    />
  );
}

function Fields({
  rhf,
  name = '',
  given,
  onStart,
}: {
  rhf: UseFormReturn;
  name: string | undefined;
  given: Props;
  onStart: (guest: Guest) => void;
}): ReactNode {
  'use no memo';
  const merged = mergeOptions(useContext(ProviderContext), given);
  const disabled = merged.disabled || rhf.formState.disabled;
  const [defaultValues] = useState(() =>
    renameKeys(name ? rhf.getValues(name) : rhf.getValues(), (key) => key),
  );
  // The app's form decides when errors show.
  const props: Props = {
    ...merged,
    disabled,
    defaultValues,
    embeddedAt: name,
    mode: 'onSubmit',
    showErrors: 'inline',
  };
  toFieldTree(props.schema!);
  const instance = useNewInstance(props, (engine, page) => new Guest(engine, page));
  const { engine, bridge, undoKeys } = instance;
  bridge.attach(rhf, props.pick?.map(toPath));
  const view = useViewOf(instance, props);
  const element = useRef<HTMLDivElement>(null);
  const announcer = usePlaceOnPage(instance, view, element);
  useLifeOf(instance);
  useCommit(() => onStart(bridge), [bridge, onStart]);
  useCommit(() => bridge.guard(element.current!.closest('form')), [bridge]);
  useEffect(() => bridge.completeDefaults());
  useEffect(() => {
    const drawn = element.current!;
    return () => {
      // React also ends the effects of what it only hides, or is about to start again.
      if (!drawn.isConnected) bridge.leave();
    };
  }, [bridge]);

  const { root } = engine.model;
  const Shown = view.picked ? Picked : FieldView;
  return (
    <ViewContext.Provider value={view}>
      <ParentContext.Provider value={root}>
        <div
          ref={element}
          role="presentation"
          onKeyDown={(event: KeyboardEvent) => undoKeys.onKeyDown(event, view)}
          onInputCapture={(event: SyntheticEvent) => {
            undoKeys.noteInput(event);
            if (engine.model.isLarge) ignoreIdleWrites(event.target as Element);
          }}
          onClickCapture={(event) => undoKeys.onClick(event)}
        >
          <view.ui.Display rootProps={{ className: props.className, dir: view.locale.dir }}>
            <Shown key={root.id} field={root} />
            {name && <GeneralErrors view={view} />}
            <UndoNotice />
            <Painter />
            {announcer}
          </view.ui.Display>
        </div>
      </ParentContext.Provider>
    </ViewContext.Provider>
  );
}

/**
 * Draws a schema's fields inside an app's own react-hook-form form, which keeps the values, errors and submit.
 *
 * @example
 * <FormProvider {...form}>
 *   <form onSubmit={form.handleSubmit(save)}>
 *     <SchemaFields schema={address} name="shipping" />
 *   </form>
 * </FormProvider>
 */
export function SchemaFields<S extends Schema, W = object, const Fields = unknown, Root = unknown>(
  written: SchemaFieldsProps<S, W> & ConfigMistakes<NoInfer<InputOf<S>>, Fields, Root>,
): ReactNode {
  'use no memo';
  const { name, ...given }: SchemaFieldsProps<S, W> = written;
  const rhf = useFormContext() as UseFormReturn | null;
  const latest = useRef<Guest>(undefined);
  const takeOver = useCallback((guest: Guest) => {
    if (latest.current && latest.current !== guest) guest.retype(latest.current.faultyTexts);
    latest.current = guest;
  }, []);
  if (!rhf) throw new Error('Formwright: <SchemaFields> needs react-hook-form’s <FormProvider> around it.');
  // Under another name, as after a row has moved, the fields stand for other values.
  return <Fields key={name} rhf={rhf} name={name} given={given as Props} onStart={takeOver} />;
}
