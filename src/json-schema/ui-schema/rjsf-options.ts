import { hasRows, isContainer, isList } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { tagOf } from '../../schema/unions.js';
import { isKeyed, isOneOf, readKey } from '../../util/objects.js';
import { inOrder } from './layout.js';
import { changeOptions, choicesIn, content, flag, isContent, isFlag, isText, text } from './mapping.js';
import type { Mapped, Mapping } from './mapping.js';
import { widgetFor } from './widgets.js';

const MAX_COLUMNS = 6;

const action =
  (name: string): Mapping =>
  (value, node, { actions }) =>
    isFlag(value) && (hasRows(node) || !!readKey(node, 'rest')) && { actions: { ...actions, [name]: value } };

const widget: Mapping = (name, node) => (name === 'hidden' ? { hidden: true } : widgetFor(name, node));

function holdsFiles(node: FieldNode, { inputType }: Mapped): boolean {
  const item = isList(node) ? node.item() : node;
  return (
    item.kind === 'file' ||
    readKey(item, 'format') === 'data-url' ||
    [inputType, readKey(item.meta.form, 'inputType')].includes('file')
  );
}

const dateTypeOf = (node: FieldNode, { inputType }: Mapped) =>
  [inputType, readKey(node, 'format'), node.kind].find((name) => name === 'date' || name === 'datetime');

/** Our date controls have no such buttons to hide. */
const withoutButton: Mapping = (hide, node, config) => hide === true && !!dateTypeOf(node, config) && {};

/** A year of zero or less counts from this one. */
const yearsRange: Mapping = (range, node, config) => {
  const dateType = dateTypeOf(node, config);
  if (!dateType || !Array.isArray(range) || range.length !== 2 || !range.every(Number.isInteger))
    return false;
  const years = (range as number[]).map((year) => (year > 0 ? year : new Date().getFullYear() + year));
  const [first, last] = [Math.min(...years), Math.max(...years)].map((year) => `${year}`.padStart(4, '0'));
  const [start, end] = dateType === 'date' ? ['', ''] : ['T00:00', 'T23:59'];
  return { inputProps: { ...config.inputProps, min: `${first}-01-01${start}`, max: `${last}-12-31${end}` } };
};

const markdown: Mapping = (enabled) => isFlag(enabled) && (enabled ? { markdown: true } : {});

/** In the order in which they apply. */
export const RJSF_OPTIONS = {
  // That field of RJSF's is a picker of radio buttons.
  field: (name, node, config, options) =>
    name === 'LayoutMultiSchemaField' ? widgetFor('radio', node) : widget(name, node, config, options),
  widget,
  inputType: (name, node, { inputType = 'text' }) =>
    inputType === 'text' ? widgetFor(name, node) : undefined,
  title: (title) =>
    isContent(title) && (isText(title) && !title.trim() ? { hideLabel: true } : { label: title }),
  description: content('description'),
  help: content('help'),
  enableMarkdownInDescription: markdown,
  enableMarkdownInHelp: markdown,
  placeholder: text('placeholder'),
  autocomplete: text('autoComplete'),
  autocapitalize: (autoCapitalize, node, { inputProps }) =>
    isText(autoCapitalize) && node.kind === 'string' && { inputProps: { ...inputProps, autoCapitalize } },
  classNames: text('className'),
  autofocus: flag('autoFocus'),
  disabled: flag('disabled'),
  readonly: flag('readOnly'),
  label: (value) => isFlag(value) && { hideLabel: !value },
  // Config cannot waive what the schema requires.
  required: (required, node) =>
    required === true ? { required } : required === false && !!node.optional && {},
  initialValue: (initialValue) => ({ initialValue }),
  emptyValue: (emptyValue, node) => !isContainer(node) && { emptyValue },
  rows: (rows, node) => typeof rows === 'number' && isOneOf(node.kind, ['string', 'unknown']) && { rows },
  inline(inline, node) {
    const choices = node.kind === 'union' ? node.variants : choicesIn(node);
    return isFlag(inline) && choices && (inline ? { columns: Math.min(choices.length, MAX_COLUMNS) } : {});
  },
  accept: (accept, node, config) =>
    isText(accept) && holdsFiles(node, config) && { accept: accept.split(',').map((type) => type.trim()) },
  filePreview: (preview, node, config) => preview === true && holdsFiles(node, config) && {},
  yearsRange,
  hideNowButton: withoutButton,
  hideClearButton: withoutButton,
  deprecatedHandling(handling, { meta }) {
    if (handling === 'hide') return meta.deprecated ? { hidden: true } : {};
    if (handling === 'disable') return meta.deprecated ? { disabled: true } : {};
    return handling === 'label' && {};
  },
  // An optional list is absent until it has a row, so it needs no switch.
  enableOptionalDataFieldForType: (types, node) =>
    Array.isArray(types) &&
    (types.includes('object') && node.kind === 'object' && node.optional ? { toggle: true } : {}),
  optionsSchemaSelector: (key, node) => node.kind === 'union' && tagOf(node) === key && {},
  addable(value, node, config, options) {
    const added = action('add')(value, node, config, options);
    return added && !value ? { actions: { duplicate: false, ...added.actions, insert: false } } : added;
  },
  expandable: action('add'),
  removable: action('remove'),
  orderable: action('move'),
  copyable: action('duplicate'),
  enumNames: (names, node, config) =>
    (Array.isArray(names) || isKeyed(names)) &&
    changeOptions(node, config, (options) =>
      options.map((option, index) => {
        const label = readKey(names, Array.isArray(names) ? index : String(option.value));
        return isText(label) ? { ...option, label } : option;
      }),
    ),
  enumDisabled: (values, node, config) =>
    Array.isArray(values) &&
    changeOptions(node, config, (options) =>
      options.map((option) => (values.includes(option.value) ? { ...option, disabled: true } : option)),
    ),
  enumOrder: (order, node, config) =>
    Array.isArray(order) &&
    changeOptions(node, config, (options) => inOrder(options, order, ({ value }) => value)),
} satisfies Record<string, Mapping>;
