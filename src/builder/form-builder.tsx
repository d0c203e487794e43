'use client';
import { useContext, useMemo, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { mergeOptions } from '../engine/options.js';
import { english } from '../i18n/messages.js';
import { builderMessages } from '../i18n/parts/builder.js';
import type { JSONSchema } from '../json-schema/types.js';
import type { AutoFormProviderProps, Props } from '../react/props.js';
import { ProviderContext } from '../react/provider.js';
import type { ReadingOptions } from '../remote/read-definition.js';
import type { Schema } from '../schema/field-tree.js';
import { memoize } from '../util/objects.js';
import { useCommit, useEqual } from '../widgets/hooks.js';
import { AppContext, BuilderContext } from './context.js';
import type { App, Builder } from './context.js';
import type { FormDefinition } from './definition.js';
import { lockedSchemaOf, toDoc } from './edits/doc.js';
import { asObject } from './edits/json.js';
import { ownWidgetsOf } from './own-widgets.js';
import type { PaletteEntries } from './own-widgets.js';
import { Session } from './session.js';
import type { Generate } from './views/describe.js';
import { Workspace } from './workspace.js';

type FormOptions = Pick<
  AutoFormProviderProps,
  | 'theme'
  | 'uiComponents'
  | 'formComponents'
  | 'functions'
  | 'locale'
  | 'translate'
  | 'context'
  | 'markdown'
  | 'timeZone'
>;

/** The props of `FormBuilder`. */
export interface FormBuilderProps extends FormOptions, ReadingOptions {
  /** A definition or a bare JSON Schema. Without one, the form starts blank. */
  value?: FormDefinition | JSONSchema | null | undefined;
  /** Called with the whole definition after each edit, and never on opening. */
  onChange?: ((definition: FormDefinition) => void) | undefined;
  /** Locks the questions to a developer's schema. The definition is then only config. */
  schema?: Schema | undefined;
  /** For the app's own widgets, by name: what the palette calls one, and the JSON Schema of its answer. */
  palette?: PaletteEntries | undefined;
  /** Turns a request in plain words into a definition or its JSON text, or a promise of either. */
  generate?: Generate | undefined;
  /** The definition that is in use, for the check before publishing. */
  previous?: FormDefinition | JSONSchema | null | undefined;
  /** The answers that are stored for `previous`. */
  answers?: readonly unknown[] | undefined;
  /** For the builder's root element. */
  className?: string | undefined;
  /** For the builder's root element. `--fw-builder-height` sets its height. */
  style?: CSSProperties | undefined;
}

const messagesOf = memoize(({ messages }: Builder['locale']) => ({
  ...builderMessages,
  ...messages.builder,
}));

type Given = FormBuilderProps & Pick<Builder, 'widgets'> & { locked: Schema | undefined };

function appOf({ previous, allow = [], schemaOptions, locked, widgets, ...formOptions }: Given): App {
  const optionKeys = widgets.flatMap(({ options }) => Object.keys(asObject(options.properties)));
  return {
    formOptions: formOptions as Props,
    reading: { locked, schemaOptions, functions: formOptions.functions, allow: [...allow, ...optionKeys] },
    previous: previous == null ? undefined : toDoc(previous, locked),
  };
}

/**
 * Lets people who do not code edit the definition that `RemoteForm` reads.
 *
 * @example
 * const [definition, setDefinition] = useState<FormDefinition>();
 * <FormBuilder value={definition} onChange={setDefinition} />;
 */
export function FormBuilder(props: FormBuilderProps): ReactNode {
  const { value, onChange, schema, palette, generate, answers, className, style, ...rest } = props;
  const locked = lockedSchemaOf(value, schema);
  const [session] = useState(() => new Session(value, locked));

  const {
    locale = english,
    formComponents,
    functions,
  } = mergeOptions<Props>(useContext(ProviderContext), rest);
  const builder = useEqual<Builder>({
    session,
    m: messagesOf(locale),
    locale,
    widgets: ownWidgetsOf(formComponents, palette),
    functionNames: Object.keys(functions ?? {}),
    isLocked: !!locked,
  });
  const given = useEqual({ ...rest, functions, locked, widgets: builder.widgets });
  const app = useMemo(() => appOf(given), [given]);

  useCommit(() => session.connect(onChange, app.previous));
  useCommit(() => session.receive(value, locked), [session, value, locked]);

  return (
    <BuilderContext.Provider value={builder}>
      <AppContext.Provider value={app}>
        <div
          className={['fw-form fw-builder', className].filter(Boolean).join(' ')}
          style={style}
          dir={locale.dir}
        >
          <Workspace generate={generate} answers={answers} />
        </div>
      </AppContext.Provider>
    </BuilderContext.Provider>
  );
}
