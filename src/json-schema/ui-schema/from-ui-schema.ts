import type { FieldConfig, LayoutOf, RootConfig } from '../../config/field-config.js';
import type { Config } from '../../config/types.js';
import { toFieldTree } from '../../schema/field-tree.js';
import type { FormSchema, InputOf, Schema } from '../../schema/field-tree.js';
import { isKeyed, isObject, mapValues, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { pointerTo } from '../../util/pointers.js';
import { fromJSONSchema, originOf } from '../from-json-schema.js';
import type { JSONSchema } from '../types.js';
import type { RjsfComponents } from './custom.js';
import { withMapper } from './mapper.js';
import { isFlag, isText } from './mapping.js';
import { isGlobal } from './options.js';
import type { Layer, Place } from './place.js';
import { WrittenSchema } from './written.js';

/** Props for `AutoForm`, and what they leave out. */
export interface UiSchemaResult<T = unknown> {
  fieldConfig: FieldConfig<T>;
  rootConfig: RootConfig<T>;
  layout?: LayoutOf<T>;
  /** From `ui:rootFieldId`. */
  idPrefix?: string;
  /** A JSON Pointer into the uiSchema for each key that was not mapped. One into the schema begins with `#`. */
  unmapped: string[];
}

interface UiSchemaOptions extends RjsfComponents {
  /** JupyterLab's options for the root's fields, by key. */
  metadataOptions?: Record<string, object>;
}

function submitConfig(root: Place): Config {
  const button = root.group('submitButtonOptions');
  const submitLabel = button.take('submitText', isText) as string | undefined;
  const hideSubmit = button.take('norender', isFlag);
  const hasProps = Object.keys(readKey(root.options.submitButtonOptions, 'props') ?? {}).length > 0;
  const props = root.beside(hasProps ? button.under('props') : []);
  props.take('disabled', (disabled) => disabled === false);
  const submit = props.take('className', isText) as string | undefined;
  return {
    ...(submitLabel && { submitLabel }),
    ...(hideSubmit === true && { hideSubmit }),
    ...(submit && { classNames: { submit } }),
  };
}

/** Takes `ui:globalOptions` and `ui:definitions`, whose entries count as mapped where they apply. */
function takeShared(root: Place, seen: Set<string>): void {
  const globals = root.group('globalOptions');
  for (const name of globals.keys) if (isGlobal(name)) globals.take(name, () => true);
  globals.option('classNames');
  const definitions = root.group('definitions');
  const isReached = (key: string) => {
    const start = `${pointerTo(root.pointerOf('definitions'), key)}/`;
    return [...seen].some((pointer) => pointer.startsWith(start));
  };
  for (const key of definitions.keys) definitions.take(key, () => isReached(key));
}

function metadataLayer(metadataOptions: Dictionary): Layer {
  const prefixed = (options: unknown) =>
    Object.fromEntries(
      Object.entries(options ?? {}).map(([name, value]) => [
        name === 'customRenderer' ? 'ui:widget' : `ui:${name}`,
        value,
      ]),
    );
  return { ui: mapValues(metadataOptions, prefixed), pointer: 'metadataOptions' };
}

const asWritten = (pointer: string) =>
  pointer.startsWith('metadataOptions') ? pointer.replace('/ui:', '/') : pointer;

/**
 * Turns an RJSF uiSchema into config and layout. `schema` is the JSON Schema, or anything that a form takes.
 *
 * @example
 * const { unmapped, ...props } = fromUiSchema({ bio: { 'ui:widget': 'textarea' } }, schema);
 * <AutoForm schema={schema} {...props} />;
 */
export function fromUiSchema<S extends Schema | JSONSchema>(
  uiSchema: object,
  schema: S,
  { metadataOptions = {}, ...components }: UiSchemaOptions = {},
): UiSchemaResult<InputOf<S>> {
  if (!isKeyed(uiSchema))
    throw new TypeError('Formwright: fromUiSchema() needs a uiSchema object, and then its schema.');
  const isRead = isObject(schema) && ['_zod', '_def', '~formwright'].some((key) => key in schema);
  const read = isRead ? (schema as object as Schema) : fromJSONSchema(schema);
  const tree = toFieldTree(read);
  const json = '~formwright' in read ? originOf(read as FormSchema)?.json() : undefined;

  const keyed = (key: string) => (isKeyed(uiSchema[key]) ? uiSchema[key] : {});
  const written = new WrittenSchema(json, { ui: keyed('ui:definitions'), pointer: '/ui:definitions' });
  const globals = Object.fromEntries(
    Object.entries(keyed('ui:globalOptions')).filter(([name]) => isGlobal(name)),
  );
  const given = [{ ui: uiSchema, pointer: '' }, metadataLayer(metadataOptions)];

  return withMapper({ written, globals, components }, (mapper) => {
    const root = mapper.siteOf(tree, written.root, given);
    const { fields = {}, layout, ...rootConfig } = { ...mapper.config(root), ...submitConfig(root.place) };
    const idPrefix = root.place.option('rootFieldId', isText);
    takeShared(root.place, mapper.ledger.seen);
    const result = {
      fieldConfig: fields,
      rootConfig,
      ...(layout && { layout }),
      ...(idPrefix !== undefined && { idPrefix }),
      unmapped: mapper.ledger.untaken().map(asWritten),
    };
    return result as UiSchemaResult<InputOf<S>>;
  });
}
