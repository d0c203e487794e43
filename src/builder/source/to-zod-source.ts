import { isCall } from '../../config/calls.js';
import { mergeOptions } from '../../engine/options.js';
import type { Options } from '../../engine/options.js';
import { compile } from '../../json-schema/compile.js';
import { fromJSONSchema } from '../../json-schema/from-json-schema.js';
import { metaOf } from '../../json-schema/parts.js';
import { excuseReadOnly } from '../../json-schema/read-only.js';
import type { JSONSchema } from '../../json-schema/types.js';
import { fromUiSchema } from '../../json-schema/ui-schema/from-ui-schema.js';
import { Validator } from '../../json-schema/validate.js';
import type { ReadingOptions } from '../../remote/read-definition.js';
import { ConfigSieve } from '../../remote/safe-config.js';
import { toFieldTree } from '../../schema/field-tree.js';
import { deepEqual, isKeyed, isObject, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { DEFINITION_KEYS } from '../definition.js';
import type { FormDefinition } from '../definition.js';
import { call, data, print, quote } from './code.js';
import { declarationsOf } from './declarations.js';
import { FORMAT_HELPERS } from './formats.js';
import { HELPERS } from './helpers.js';
import type { Helper } from './helpers.js';
import { writeSchema } from './write-schema.js';
import { Writer } from './writer.js';

function definitionIn(given: unknown): Dictionary {
  if (typeof given === 'boolean') return { schema: given };
  if (!isKeyed(given)) throw new TypeError('Formwright: toZodSource() needs a definition or a JSON Schema.');
  return DEFINITION_KEYS.some((key) => given[key] != null) ? given : { schema: given };
}

function sourcesOf(used: ReadonlySet<string>): string[] {
  const all: Record<string, Helper> = { ...HELPERS, ...FORMAT_HELPERS };
  const needed = new Set(used);
  for (const name of needed) for (const need of all[name]!.needs ?? []) needed.add(need);
  return Object.entries(all).flatMap(([name, { source }]) => (needed.has(name) ? source : []));
}

function callsIn(config: unknown): string[] {
  if (isCall(config) && typeof config.call === 'string') return [config.call];
  return isObject(config) ? Object.values(config).flatMap(callsIn) : [];
}

/** The declarations for a JSON Schema, and what else the module needs to know of it. */
function translate(json: JSONSchema, sieve: ConfigSieve, { schemaOptions = {} }: ReadingOptions) {
  const filterConfig = (config: Dictionary, pointer: string) =>
    sieve.pass('config', config, `${pointer}/form`);
  const reading = { ...schemaOptions, filterConfig };
  const formSchema = fromJSONSchema(json, reading);
  const { root, rules } = compile(json, reading);
  if (!readKey(json, '$schema')) excuseReadOnly(rules, false);

  const writer = new Writer(new Validator(rules), schemaOptions.formats ?? {});
  const slot = writer.slot([root], 'field');
  writer.fillSlots((own, use) => writeSchema(writer, own, use));
  // The reader gathers the `ui:` keys of the whole schema into the root's config.
  const { form } = toFieldTree(formSchema).meta;
  if (!deepEqual(form, metaOf([root]).form)) slot.code = [slot.code, call('.meta', data({ form }))];
  if (schemaOptions.validator) writer.omit([], 'the "validator" option is not used.');

  return {
    formSchema,
    blocks: [...sourcesOf(writer.helpers), ...declarationsOf(slot)],
    omissions: [...writer.omissions],
    calls: rules.flatMap(({ notes }) => callsIn(notes?.meta?.form)),
  };
}

function headerOf(omissions: readonly string[], calls: readonly string[]): string[] {
  const names = [...new Set(calls)].map(quote).join(', ');
  const lines = [
    ...(omissions.length ? ['Not expressed in this module:', ...omissions.map((text) => `- ${text}`)] : []),
    ...(names ? [`The config calls ${names}: pass them to the form in \`functions\`.`] : []),
  ];
  return lines.length ? [lines.map((line) => `// ${line}`).join('\n')] : [];
}

/**
 * Writes a definition, or a bare JSON Schema, as a TypeScript module that exports a Zod `schema` and its `config`.
 * A comment at its top names whatever it could not express. It throws if the schema is broken.
 *
 * @example
 * await writeFile('contact.ts', toZodSource(definition));
 * // Then, in the app: <AutoForm schema={schema} {...config} />
 */
export function toZodSource(definition: FormDefinition | JSONSchema, options: ReadingOptions = {}): string {
  const { schema, uiSchema, values, baseValues, ...own } = definitionIn(definition);
  const sieve = new ConfigSieve(options.allow);
  const translated = schema == null ? undefined : translate(schema, sieve, options);
  const mapped = uiSchema != null && translated ? fromUiSchema(uiSchema, translated.formSchema) : undefined;

  // Source code is trusted, so it gets only the config that a loaded form would.
  const configIn = ({ fieldConfig, rootConfig, layout }: Dictionary) =>
    ({
      fieldConfig: sieve.pass('configs', fieldConfig, 'fieldConfig'),
      rootConfig: sieve.pass('config', rootConfig, 'rootConfig'),
      layout: sieve.pass('layout', layout, 'layout'),
    }) as Options;
  const config = mergeOptions<Options>(mapped && configIn({ ...mapped }), configIn(own));
  const props = { ...config, defaultValues: values ?? undefined, baseValues: baseValues ?? undefined };

  const unmapped = mapped?.unmapped ?? (uiSchema == null ? [] : ['']);
  const omissions = [
    ...(translated?.omissions ?? ['The definition has no schema, so there is only its config.']),
    ...[...sieve.dropped, ...unmapped.map((pointer) => `uiSchema${pointer}`)].map(
      (where) => `${quote(where)}: this config is left out, as RemoteForm leaves it out.`,
    ),
  ];
  const blocks = [
    ...headerOf(omissions, [...(translated?.calls ?? []), ...callsIn(config)]),
    ...(translated ? ["import { z } from 'zod';", ...translated.blocks] : []),
    print(['export const config = ', data(props), ' as const;'], ({ code }) => code),
  ];
  return `${blocks.join('\n\n')}\n`;
}
