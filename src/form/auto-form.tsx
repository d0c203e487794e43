'use client';
import { useContext, useId, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Entries, Layout } from '../config/layout-types.js';
import { AutoField, FieldView } from '../fields/field-view.js';
import { ParentContext } from '../fields/group.js';
import { isLarge } from '../layout/chunks.js';
import { FormButtons, formStepsOf, waysOf } from '../layout/step-buttons.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { Schema } from '../schema/field-tree.js';
import type { FormStore } from '../store/form-store.js';
import { handleOf, storeOf } from '../store/handle.js';
import { useCommit, useHydrated, useStore } from '../store/hooks.js';
import { mergeOptions } from '../store/options.js';
import { ignoreIdleWrites } from '../store/quiet-writes.js';
import { pickFrom } from '../values/arrangement/pick.js';
import { ViewContext } from '../widgets/view.js';
import { Picked } from './picked.js';
import { DefaultButton, PostState, submitFrom } from './post.js';
import { inspectWith } from './warnings/inspect.js';
import type { AutoFormProps, Props } from './props.js';
import { ProviderContext } from './provider.js';
import { AutoFormSubmit } from './submit.js';
import { Summary } from './summary.js';
import { undoByKey } from './undo-keys.js';
import { useFormStore } from './use-auto-form.js';
import { useViewOf } from './use-view.js';

const UNSEEN = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
} as const;

function Note({ store, place }: { store: FormStore; place: 'above' | 'below' }): ReactNode {
  return useStore(store, () => store.page.notes[place]);
}

function FormView({ store, props }: { store: FormStore; props: Props }): ReactNode {
  'use no memo';
  const view = useViewOf(store, props);
  const { ui } = view;
  const { page } = store;
  const { children, id, className, style, action } = props;
  const [root, hideSubmit] = useStore(
    store,
    () => [store.model.root, store.model.root.config.hideSubmit] as const,
  );
  const [element, announcer] = [useRef<HTMLFormElement>(null), useRef<HTMLDivElement>(null)];
  const [hydrating] = useState(!useHydrated());
  const summaryId = `${page.prefix}-summary${useId()}`;

  useCommit(() => {
    const form = element.current!;
    page.forms.add(form);
    page.announce = (text) => {
      const region = announcer.current;
      // A live region stays silent if its text does not change.
      if (region) region.textContent = region.textContent === text ? `${text}\u00a0` : text;
    };
    const stopWatching = store.leaving.watch(form.ownerDocument);
    return () => {
      page.forms.delete(form);
      stopWatching();
    };
  }, [store, page, element, announcer, ui.Form]);
  useCommit(() => {
    if (hydrating) page.takeUnreportedInput(true);
  }, [page, hydrating]);

  useCommit(() => {
    if (process.env.NODE_ENV !== 'production') inspectWith(store.model, view.widgets);
  });

  const { warnOnLeave } = props;
  useCommit(() => {
    const window = warnOnLeave ? element.current!.ownerDocument.defaultView : null;
    const warn = (event: Event) => store.loading.hasUnsentWork && event.preventDefault();
    window?.addEventListener('beforeunload', warn);
    return () => window?.removeEventListener('beforeunload', warn);
  }, [store, element, warnOnLeave]);

  // React passes on the events of a form in a portal, such as a dialog's, to the form around it.
  const own = (handle: (event: Event) => unknown) => (event: SyntheticEvent) => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    handle(event.nativeEvent);
  };
  const formProps = {
    ref: element,
    id,
    className,
    style,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
    dir: view.locale.dir,
    noValidate: true,
    action: action as string | undefined,
    // React sets these for a function. Without an action, a submit before hydration must not put values in the URL.
    ...(typeof action !== 'function' && { method: 'post', encType: action && 'multipart/form-data' }),
    onSubmit: own((event) => {
      page.submitted = element.current!;
      const steps = formStepsOf(view);
      if (waysOf(steps, view).ahead) void store.navigation.next(steps!);
      else if (!view.disabled) submitFrom(store, event);
    }),
    onKeyDown: (event: KeyboardEvent) => undoByKey(event, view),
    onReset: own(() => store.reset()),
    onInputCapture: ({ target }: SyntheticEvent) =>
      isLarge(store.model) && ignoreIdleWrites(target as Element),
    onClickCapture(event: SyntheticEvent<Element, MouseEvent>) {
      // The first click's submit may already have ended.
      if (event.nativeEvent.detail > 1 && (event.target as Element).closest('[type=submit]'))
        event.preventDefault();
    },
  };

  const placesFields = typeof children === 'function';
  const Fields = view.picked ? Picked : FieldView;
  const defaultButton = !hideSubmit && !view.readOnly && <AutoFormSubmit />;
  return (
    <ViewContext.Provider value={view}>
      <ParentContext.Provider value={root}>
        <FormProvider {...store.mirror.rhf!}>
          <ui.Form formProps={formProps}>
            {view.posts && <DefaultButton view={view} style={UNSEEN} />}
            <Note store={store} place="above" />
            <Summary id={summaryId} active={() => page.showsSummary(element.current)} />
            {placesFields ? (
              children({ Field: AutoField, form: handleOf(store) })
            ) : (
              <Fields key={root.id} field={root} />
            )}
            {!placesFields && <FormButtons view={view}>{children ?? defaultButton}</FormButtons>}
            <Note store={store} place="below" />
            <PostState view={view} />
            <div ref={announcer} role="status" style={UNSEEN} />
          </ui.Form>
        </FormProvider>
      </ParentContext.Provider>
    </ViewContext.Provider>
  );
}

function OwnForm({ props }: { props: Props }): ReactNode {
  const store = useFormStore(props);
  return <FormView store={store} props={store.ownOptions} />;
}

function SharedForm({ props, store }: { props: Props; store: FormStore }): ReactNode {
  'use no memo';
  const source = useId();
  const provided = useContext(ProviderContext);
  const merged = mergeOptions<Props>(provided, store.ownOptions, props);
  const given = mergeOptions<Props>(provided, props);
  for (const key in provided)
    if (key in store.ownOptions && !(key in props)) delete given[key as keyof Props];
  if (props.pick && props.layout) {
    given.partLayouts = { [source]: pickFrom(props.layout as Entries, props.pick) as Layout };
    delete given.layout;
  }
  // The first render, and the server's only one, must already show what these props bring.
  if (!store.mounted) store.setOptions(source, given);
  if (!store.options.schema) toFieldTree(merged.schema!);
  useCommit(() => store.setOptions(source, given));
  useCommit(() => () => store.dropSource(source), [store, source]);
  return <FormView store={store} props={merged} />;
}

/**
 * Turns a schema into a form.
 *
 * @example
 * <AutoForm schema={z.object({ email: z.email() })} onSubmit={(user) => save(user)} />
 */
export function AutoForm<S extends Schema, W = object>(given: AutoFormProps<S, W>): ReactNode {
  const props = given as Props;
  if (!props.form || props.schema) toFieldTree(props.schema!);
  return props.form ? <SharedForm props={props} store={storeOf(props.form)} /> : <OwnForm props={props} />;
}
