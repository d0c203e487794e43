import { holds } from '../../config/conditions.js';
import type { AnyScope } from '../../config/conditions.js';
import type { Rule } from '../../config/types.js';
import { hasRows, isList } from '../../schema/nodes.js';
import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { changeOptions, flag, isContent, isFlag, isText } from './mapping.js';
import type { Mapping } from './mapping.js';
import { RJSF_OPTIONS } from './rjsf-options.js';
import { widgetFor } from './widgets.js';

type Callback = (...args: unknown[]) => unknown;

const isCallback = (value: unknown): value is Callback => typeof value === 'function';

/** Our issue code for each JSON Schema keyword. */
const CODES: Record<string, string | undefined> = {
  required: 'required',
  type: 'invalid_type',
  enum: 'invalid_value',
  const: 'invalid_value',
  pattern: 'invalid_format',
  format: 'invalid_format',
  multipleOf: 'not_multiple_of',
  uniqueItems: 'duplicate',
  minLength: 'too_small',
  minItems: 'too_small',
  minimum: 'too_small',
  exclusiveMinimum: 'too_small',
  maxLength: 'too_big',
  maxItems: 'too_big',
  maximum: 'too_big',
  exclusiveMaximum: 'too_big',
};

/** Other keys are messages for the field's own validations to use. */
const errorMessages: Mapping = (messages) => {
  const known = Object.entries(isKeyed(messages) ? messages : {}).filter(
    ([keyword, message]) => readKey(CODES, keyword) && isText(message),
  );
  const byCode = Object.fromEntries(known.map(([keyword, message]) => [CODES[keyword]!, message as string]));
  return isKeyed(messages) && (known.length ? { errorMessages: byCode } : {});
};

/** What a validation writes to: `errors.addError(text)`, or `errors.member.addError(text)` at any depth. */
function errorSink(add: (message: string, member?: string) => void, member?: string): object {
  const addError = (message: string) => add(message, member);
  return new Proxy(
    {},
    { get: (_, key) => (key === 'addError' ? addError : errorSink(add, member ?? String(key))) },
  );
}

/** VA.gov's `ui:validations` as rules: for the field itself, or for the errors that they give one `member`. */
export function validationRules(
  { validations, errorMessages: messages }: Dictionary,
  schema: unknown,
  member?: string,
): Rule<unknown, AnyScope>[] | undefined {
  if (!Array.isArray(validations)) return undefined;
  const validators = validations.map((entry: unknown) => readKey(entry, 'validator') ?? entry);
  if (!validators.every(isCallback)) return undefined;
  return validators.map((validate, position) => (own, { parent, values, index }) => {
    const found: string[] = [];
    const errors = errorSink((message, key) => key === member && found.push(message));
    const options = readKey(validations[position], 'options');
    validate(errors, member === undefined ? own : parent, values, schema, messages, options ?? index);
    return found[0];
  });
}

const expandUnder: Mapping = (field, _node, _config, { expandUnderCondition: wanted }) => {
  if (!isText(field)) return false;
  if (isCallback(wanted))
    return { indent: true, when: ({ parent, values }) => wanted(readKey(parent, field), values) };
  return { indent: true, when: wanted === undefined ? { field } : { field, is: wanted } };
};

/** The options of VA.gov's forms, SJSF, QuickForms, JupyterLab and Backstage that RJSF lacks. They apply after RJSF's. */
export const DIALECT_OPTIONS = {
  // VA.gov; QuickForms writes the first as `x-error-messages`.
  errorMessages,
  validations(_, node, _config, options) {
    const rules = validationRules(options, node.schema);
    return rules && { rules };
  },
  required: (test) => isCallback(test) && { required: ({ values, index }) => test(values, index) },
  labels: RJSF_OPTIONS.enumNames,
  nestedContent: (contents, node, config) =>
    isKeyed(contents) &&
    Object.values(contents).every(isContent) &&
    changeOptions(node, config, (options) =>
      options.map((option) => {
        const content = readKey(contents, String(option.value));
        return isContent(content) ? { ...option, content } : option;
      }),
    ),
  widgetClassNames: (control) => isText(control) && { classNames: { control } },
  expandUnder,
  expandUnderCondition: (_, _node, _config, options) => isText(options.expandUnder) && {},
  hideIf(test, _node, { when = true }) {
    if (!isCallback(test)) return false;
    return { when: (scope) => holds(when, scope) && !test(scope.values, scope.index) };
  },
  hideOnReview: (hide) => isFlag(hide) && (hide ? { review: false } : {}),
  hideLabelText: flag('hideLabel'),
  showFieldLabel: (show) => show === true && { hideLabel: false },
  keepInPageOnReview: (keep, node) => keep === true && hasRows(node) && {},
  itemName: (itemName, node) => isText(itemName) && hasRows(node) && { itemName },
  confirmRemove: (confirm, node, _config, { confirmRemoveDescription: question }) =>
    isFlag(confirm) && hasRows(node) && { confirmRemove: confirm && (isText(question) ? question : true) },
  confirmRemoveDescription: (question, _node, { confirmRemove }) => confirmRemove === question && {},

  // SJSF
  disabledEnumValues: RJSF_OPTIONS.enumDisabled,
  hideTitle: flag('hideLabel'),
  components(components, node) {
    // Some entries only switch to a field that uses the widget which another names.
    const names = Object.values(isKeyed(components) ? components : {}).filter((name) => name !== 'enumField');
    const widgets = names.map((name) =>
      widgetFor(name === 'multiEnumField' && isList(node) ? 'checkboxes' : name, node),
    );
    return isKeyed(components) && widgets.every(Boolean) && (widgets.at(-1) ?? {});
  },

  // JupyterLab
  writeDefault: (write, node) => isFlag(write) && !!node.optional && (write ? {} : { omitDefault: true }),

  // Backstage
  backstage(backstage) {
    const review = readKey(backstage, 'review');
    if (!isKeyed(review)) return false;
    const { show, mask } = review;
    return { ...(show === false && { review: false }), ...(mask !== undefined && { sensitive: true }) };
  },
} satisfies Record<string, Mapping>;
