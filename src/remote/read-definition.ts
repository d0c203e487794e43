import { verifyConfig } from '../config/verify.js';
import { mergeOptions } from '../engine/options.js';
import type { Options } from '../engine/options.js';
import { fromJSONSchema } from '../json-schema/from-json-schema.js';
import type { FromJSONSchemaOptions } from '../json-schema/from-json-schema.js';
import type { JSONSchema } from '../json-schema/types.js';
import { fromUiSchema } from '../json-schema/ui-schema/from-ui-schema.js';
import type { Schema } from '../schema/field-tree.js';
import { isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { LoadError } from './load-json.js';
import { ConfigSieve } from './safe-config.js';

export interface ReadingOptions {
  /** For `fromJSONSchema`: formats, documents that `$ref` names, or a validator. */
  schemaOptions?: FromJSONSchemaOptions;
  /** Further options that loaded config may set, such as those of the app's own widgets. They pass unchecked. */
  allow?: readonly string[];
}

const SCHEMA_KEYWORDS = ['$schema', '$ref', 'type', 'properties', 'allOf', 'anyOf', 'oneOf'];

/** Only the app's own code can give a schema that holds functions. */
export const isMadeByApp = (schema: unknown): schema is Schema =>
  [
    readKey(schema, 'superRefine'),
    readKey(schema, 'safeParse'),
    readKey(readKey(schema, '_zod'), 'run'),
  ].some((method) => typeof method === 'function');

/** Turns what was loaded into a form's options. Nothing in it is trusted. */
export function readDefinition(
  loaded: unknown,
  { schemaOptions, allow, functions }: ReadingOptions & Pick<Options, 'functions'>,
): Options {
  const isBare = !readKey(loaded, 'schema') && SCHEMA_KEYWORDS.some((key) => readKey(loaded, key));
  const definition = isBare || isMadeByApp(loaded) ? { schema: loaded } : loaded;
  if (!isKeyed(definition) || !(isKeyed(definition.schema) || isMadeByApp(definition.schema)))
    throw new LoadError((messages) => messages.noSchema);

  const sieve = new ConfigSieve(allow);
  const configIn = ({ fieldConfig, rootConfig, layout }: Dictionary) =>
    ({
      fieldConfig: sieve.pass('configs', fieldConfig, 'fieldConfig'),
      rootConfig: sieve.pass('config', rootConfig, 'rootConfig'),
      layout: sieve.pass('layout', layout, 'layout'),
    }) as Options;
  // The reader applies this, because a `$ref` can make a schema of any part of the document.
  const filterConfig = (config: Dictionary, pointer: string) => {
    const passed = sieve.pass('config', config, 'schema/…/form');
    // The form itself would find an unknown call only once its row or variant shows.
    verifyConfig(passed, () => [`${pointer}/form`], functions);
    return passed;
  };
  const reading = { ...schemaOptions, filterConfig };
  const { schema: given, uiSchema, values, baseValues } = definition;
  const schema = isMadeByApp(given) ? given : fromJSONSchema(given as JSONSchema, reading);
  const mapped = uiSchema == null ? undefined : fromUiSchema(uiSchema, schema);
  const options = mergeOptions<Options>(mapped && configIn({ ...mapped }), configIn(definition), {
    schema,
    defaultValues: values,
    baseValues,
  });

  const ignored = [...sieve.dropped, ...(mapped?.unmapped.map((pointer) => `uiSchema${pointer}`) ?? [])];
  if (ignored.length) console.warn(`Formwright: the loaded config was ignored at ${ignored.join(', ')}.`);
  return options;
}
