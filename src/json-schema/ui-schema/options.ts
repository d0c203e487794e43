import type { Config, Option, ResolvedConfig } from '../../config/types.js';
import { hasRows, isContainer, isList } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { optionsOf } from '../../schema/unions.js';
import { isKeyed, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { widgetFor } from './widgets.js';

type Plain = Omit<Config, 'actions'> & Pick<ResolvedConfig, 'actions'> & { rows?: number };

/** Maps one `ui:` option onto config. It gives nothing for one that does not suit the field. */
type Mapper = (value: unknown, node: FieldNode, config: Plain) => Plain | false | undefined;

const text =
  (key: keyof Config): Mapper =>
  (value) =>
    typeof value === 'string' && { [key]: value };

const flag =
  (key: keyof Config): Mapper =>
  (value) =>
    typeof value === 'boolean' && { [key]: value };

const action =
  (name: string): Mapper =>
  (value, node, { actions }) =>
    typeof value === 'boolean' &&
    (hasRows(node) || !!readKey(node, 'rest')) && { actions: { ...actions, [name]: value } };

function changeOptions(node: FieldNode, config: Config, change: (options: readonly Option[]) => Option[]) {
  const item = isList(node) ? node.item() : node;
  const own = item.kind === 'boolean' ? [{ value: true }, { value: false }] : optionsOf(item);
  if (!own) return undefined;
  const written = own.map((option) =>
    Object.fromEntries(Object.entries(option).filter(([, one]) => one !== undefined)),
  );
  return { options: change((config.options ?? written) as Option[]) };
}

const widget: Mapper = (name, node) => (name === 'hidden' ? { hidden: true } : widgetFor(name, node));

/** In the order in which they apply. */
const MAPPERS: Record<string, Mapper> = {
  field: widget,
  widget,
  inputType: (name, node, { inputType = 'text' }) =>
    inputType === 'text' ? widgetFor(name, node) : undefined,
  title: (value) => typeof value === 'string' && (value ? { label: value } : { hideLabel: true }),
  description: text('description'),
  help: text('help'),
  placeholder: text('placeholder'),
  autocomplete: text('autoComplete'),
  classNames: text('className'),
  autofocus: flag('autoFocus'),
  disabled: flag('disabled'),
  readonly: flag('readOnly'),
  label: (value) => typeof value === 'boolean' && { hideLabel: !value },
  emptyValue: (emptyValue, node) => !isContainer(node) && { emptyValue },
  rows: (rows, node) => typeof rows === 'number' && /string|unknown/.test(node.kind) && { rows },
  addable: (value, node, config) => {
    const added = action('add')(value, node, config);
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
        return typeof label === 'string' ? { ...option, label } : option;
      }),
    ),
  enumDisabled: (values, node, config) =>
    Array.isArray(values) &&
    changeOptions(node, config, (options) =>
      options.map((option) => (values.includes(option.value) ? { ...option, disabled: true } : option)),
    ),
  enumOrder: (order, node, config) =>
    Array.isArray(order) &&
    changeOptions(node, config, (options) => {
      const rank = ({ value }: Option) =>
        [value, '*'].map((one) => order.indexOf(one)).find((at) => at >= 0) ?? order.length;
      return options.toSorted((a, b) => rank(a) - rank(b));
    }),
};

export const isMappable = (name: string): boolean => Object.hasOwn(MAPPERS, name);

/** The config for a field's options, and the names of those that it used. */
export function mapOptions(options: Dictionary, node: FieldNode): { config: Config; used: string[] } {
  const [config, used]: [Plain, string[]] = [{}, []];
  for (const [name, map] of Object.entries(MAPPERS)) {
    const mapped = options[name] !== undefined && map(options[name], node, config);
    if (!mapped) continue;
    Object.assign(config, mapped);
    used.push(name);
  }
  // RJSF keeps the checkbox of a boolean whose options have names, where we would show a select.
  if (node.kind === 'boolean' && config.options) config.inputType ??= 'checkbox';
  return { config, used };
}
