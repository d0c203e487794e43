import type { ComponentType } from 'react';
import { resultsOf } from '../config/resolve.js';
import type { FormContext, Verdict } from '../config/types.js';
import type { WidgetCheck } from '../model/model.js';
import type { SchemaIssue } from '../schema/checks.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, OutputOf, Schema } from '../schema/field-tree.js';
import { isPromise, memoize, readKey } from '../util/objects.js';
import type { Widget, WidgetFrame, WidgetProps } from './contract.js';

type OptionsOut<S> = S extends Schema ? OutputOf<S> : unknown;

interface WidgetDefinition<Name, T, S> {
  /** What `inputType` calls it. */
  name: Name;
  component: ComponentType<WidgetProps<T, NoInfer<OptionsOut<S>>>>;
  /** An object schema for the widget's own options. The component finds its output in `config`. */
  options?: S;
  /** Checks any value but a blank, wherever the widget is used. The server enforces the schema alone. */
  validate?: (value: T, about: { options: NoInfer<OptionsOut<S>>; context: FormContext }) => Verdict;
  frame?: WidgetFrame;
}

type DefinedWidget<T, S> = Widget<T> & {
  readonly '~entry'?: { value: T; options: S extends Schema ? InputOf<S> : unknown };
};

/**
 * The entries that defined widgets add to `WidgetRegistry`.
 *
 * @example
 * declare module 'formwright' {
 *   interface WidgetRegistry extends WidgetsOf<typeof stars> {}
 * }
 */
export type WidgetsOf<Widgets extends Record<string, { readonly '~entry'?: unknown }>> = {
  [Name in keyof Widgets]: NonNullable<Widgets[Name]['~entry']>;
};

/**
 * Bundles a widget with its validator and the schema of its options. The result holds it under its name, ready
 * to pass as `formComponents` or to spread into them.
 */
export function defineWidget<const Name extends string, T, S extends Schema | undefined = undefined>(
  definition: WidgetDefinition<Name, T, S>,
): Record<Name, DefinedWidget<T, S>> {
  const { name, validate, frame } = definition;
  const Component = definition.component as Widget<T>;
  const tree = definition.options && toFieldTree(definition.options);
  if (tree && tree.kind !== 'object')
    throw new TypeError(`Formwright: the "options" of the widget "${name}" must be an object schema.`);
  const optionKeys = tree ? [...tree.fields().keys()] : [];

  const optionsIn = memoize((config: object): object | Error => {
    const issues: SchemaIssue[] = [];
    const given = optionKeys
      .map((key) => [key, readKey(config, key)])
      .filter(([, value]) => value !== undefined);
    const options = tree?.parse.run(Object.fromEntries(given), issues) ?? {};
    if (isPromise(options))
      return new TypeError(`Formwright: the "options" of the widget "${name}" cannot be async.`);
    const problems = issues.map(({ path, message, code }) => `"${path.join('.')}" (${message ?? code})`);
    return problems.length
      ? new TypeError(`Formwright: the widget "${name}" has invalid options: ${problems.join(', ')}.`)
      : options;
  });

  function Defined(props: WidgetProps<T>) {
    const options = optionsIn(props.config);
    // The form shows a note in the widget's place, keeps the value and reports the error.
    if (options instanceof Error) throw options;
    return <Component {...props} config={{ ...props.config, ...options }} />;
  }
  const check: WidgetCheck = (value, config, context) => {
    const options = optionsIn(config);
    if (!validate || value == null || options instanceof Error) return [];
    return resultsOf(validate(value as T, { options: options as never, context }));
  };
  const widget = Object.assign(Defined, {
    frame: frame ?? Component.frame,
    check,
    optionKeys,
    optionsSchema: definition.options,
  });
  return { [name]: widget } as unknown as Record<Name, DefinedWidget<T, S>>;
}
