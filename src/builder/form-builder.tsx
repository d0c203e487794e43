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
import { useCommit, useEqual } from '../widgets/hooks.js';
import { BuilderContext } from './context.js';
import type { Builder } from './context.js';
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
  className?: string | undefined;
  style?: CSSProperties | undefined;
}

/**
 * Lets people who do not code edit the definition that `RemoteForm` reads.
 *
 * @example
 * const [definition, setDefinition] = useState<FormDefinition>();
 * <FormBuilder value={definition} onChange={setDefinition} />;
 */
export function FormBuilder(props: FormBuilderProps): ReactNode {
  const { value, onChange, schema, generate, answers, className, style, ...rest } = props;
  const locked = lockedSchemaOf(value, schema);
  const [session] = useState(() => new Session(value, locked));
  useCommit(() => session.listen(onChange));
  useCommit(() => session.receive(value, locked), [session, value, locked]);

  const provided = useContext(ProviderContext);
  const settings = useEqual(rest);
  const builder = useMemo((): Builder => {
    const { palette, previous, allow = [], schemaOptions, ...formOptions } = settings;
    const { locale = english, formComponents, functions } = mergeOptions<Props>(provided, formOptions);
    const widgets = ownWidgetsOf(formComponents, palette);
    const optionKeys = widgets.flatMap(({ options }) => Object.keys(asObject(options.properties)));
    return {
      session,
      m: { ...builderMessages, ...locale.messages.builder },
      locale,
      widgets,
      formOptions,
      reading: { locked, functions, schemaOptions, allow: [...allow, ...optionKeys] },
      previous: previous == null ? undefined : toDoc(previous, locked),
    };
  }, [session, settings, provided, locked]);

  return (
    <BuilderContext.Provider value={builder}>
      <div
        className={['fw-form fw-builder', className].filter(Boolean).join(' ')}
        style={style}
        dir={builder.locale.dir}
      >
        <Workspace generate={generate} answers={answers} />
      </div>
    </BuilderContext.Provider>
  );
}
