'use client';
import { useId, useRef } from 'react';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { ignoreIdleWrites } from '../dom/quiet-writes.js';
import { Painter } from '../widgets/field-component.js';
import { useCommit, useStore } from '../widgets/hooks.js';
import { joinClasses, ViewContext } from '../widgets/view.js';
import { followButtonAction } from './button-action.js';
import { AutoField, FieldView } from './fields/field-view.js';
import { ParentContext } from './fields/group.js';
import type { Instance } from './instance.js';
import { FormButtons } from './layout/buttons.js';
import { formStepsOf, waysOf } from './layout/step-buttons.js';
import { Picked } from './picked.js';
import { implicitSubmit, PostField, submitFrom } from './post.js';
import type { Props } from './props.js';
import { SettingSearch } from './sparse/search.js';
import { AutoFormSubmit } from './submit.js';
import { Summary } from './summary.js';
import { UndoNotice } from './undo-notice.js';
import { UNSEEN, usePlaceOnPage } from './use-place-on-page.js';
import { useViewOf } from './use-view.js';

function Note({ instance, place }: { instance: Instance; place: keyof Instance['notes'] }): ReactNode {
  return useStore(instance.engine, () => instance.notes[place]);
}

/** The `<form>` element with all inside it. */
export function FormView({ instance, props }: { instance: Instance; props: Props }): ReactNode {
  'use no memo';
  const view = useViewOf(instance, props);
  const { ui } = view;
  const { engine, page, undoKeys } = instance;
  const { children, id, className, style, action } = props;
  const [root, hideSubmit] = useStore(
    engine,
    () => [engine.model.root, engine.model.root.config.hideSubmit] as const,
  );
  const element = useRef<HTMLFormElement>(null);
  const summaryId = `${page.prefix}-summary${useId()}`;

  const announcer = usePlaceOnPage(instance, view, element);

  const { warnOnLeave } = props;
  useCommit(() => {
    const window = warnOnLeave ? element.current!.ownerDocument.defaultView : null;
    const warn = (event: Event) => engine.baseline.hasUnsentWork && event.preventDefault();
    window?.addEventListener('beforeunload', warn);
    return () => window?.removeEventListener('beforeunload', warn);
  }, [engine, element, warnOnLeave]);

  // React passes on the events of a form in a portal, such as a dialog's, to the form around it.
  const own = (handle: (event: Event) => unknown) => (event: SyntheticEvent) => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    handle(event.nativeEvent);
  };
  const submit = own((event) => {
    page.submitted = element.current!;
    engine.history.dismissRemovals();
    if (waysOf(view).ahead) void engine.navigation.next(formStepsOf(view)!);
    else if (!view.disabled) submitFrom(instance, event);
  });
  const formProps = {
    ref: element,
    id,
    className: view.sparse ? joinClasses('fw-sparse', className) : className,
    style,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
    dir: view.locale.dir,
    noValidate: true,
    action: action as string | undefined,
    // React sets these for a function. Without an action, a submit before hydration must not put values in the URL.
    ...(typeof action !== 'function' && { method: 'post', encType: action && 'multipart/form-data' }),
    onSubmit(event: SyntheticEvent) {
      if (event.target !== event.currentTarget) return;
      if (!view.disabled && followButtonAction(instance, event.nativeEvent as SubmitEvent)) return;
      submit(event);
    },
    onKeyDown: (event: KeyboardEvent) => undoKeys.onKeyDown(event, view),
    // A control that the app has registered has no frame of ours to say that it was left.
    onBlur({ target }: SyntheticEvent) {
      const { id: controlId, name } = target as Partial<HTMLInputElement>;
      const found = name && !controlId?.startsWith(page.prefix) && instance.bridge.link.naming.find(name);
      if (found && !found.rest.length) engine.feedback.leave(found.field);
    },
    onReset: own(() => engine.reset()),
    onInputCapture: (event: SyntheticEvent) => {
      undoKeys.noteInput(event);
      if (engine.model.isLarge) ignoreIdleWrites(event.target as Element);
    },
    onClickCapture(event: SyntheticEvent<Element, MouseEvent>) {
      undoKeys.onClick(event);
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
        <ui.Form formProps={formProps}>
          {view.posts && implicitSubmit(view, UNSEEN)}
          <Note instance={instance} place="top" />
          <Note instance={instance} place="above" />
          <Summary id={summaryId} active={() => page.showsSummary(element.current)} />
          {view.sparse && !placesFields && !view.picked && !view.posts && <SettingSearch />}
          {placesFields ? (
            children({ Field: AutoField, form: view.handle })
          ) : (
            <Fields key={root.id} field={root} />
          )}
          {!placesFields && <FormButtons view={view}>{children ?? defaultButton}</FormButtons>}
          <Note instance={instance} place="below" />
          <UndoNotice />
          <PostField view={view} instance={instance} />
          <Painter />
          {announcer}
        </ui.Form>
      </ParentContext.Provider>
    </ViewContext.Provider>
  );
}
