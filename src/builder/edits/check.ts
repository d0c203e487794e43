// Checks a definition that comes from outside the panels, as `RemoteForm` would on loading it.
import { verifyConfig } from '../../config/verify.js';
import type { Functions } from '../../config/calls.js';
import { rootConfigOf } from '../../engine/options.js';
import type { Options } from '../../engine/options.js';
import type { FromJSONSchemaOptions } from '../../json-schema/from-json-schema.js';
import { readDefinition } from '../../remote/read-definition.js';
import { ConfigSieve } from '../../remote/safe-config.js';
import type { Schema } from '../../schema/field-tree.js';
import { setIn } from './json.js';
import type { Doc } from './questions.js';

export interface Reading {
  locked: Schema | undefined;
  allow: readonly string[];
  functions: Functions | undefined;
  schemaOptions: FromJSONSchemaOptions | undefined;
}

/** The options of the form that a document makes. It throws if there is no such form. */
export function load(doc: Doc, reading: Reading): Options {
  const options = readDefinition({ ...doc, schema: reading.locked ?? doc.schema }, reading);
  verifyConfig(rootConfigOf(options), () => [], reading.functions);
  return options;
}

const SIEVES = { fieldConfig: 'configs', rootConfig: 'config', layout: 'layout' } as const;

/** Takes out the config that a loaded form may not have, and says where that was. */
export function sift(doc: Doc, allow: readonly string[]): { doc: Doc; dropped: string[] } {
  let sifted = doc;
  const dropped = Object.entries(SIEVES).flatMap(([part, kind]) => {
    const sieve = new ConfigSieve(allow);
    const passed = sieve.pass(kind, doc[part], part);
    if (sieve.dropped.size) sifted = setIn(sifted, [part], passed);
    return [...sieve.dropped];
  });
  return { doc: sifted, dropped };
}

export function messageOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.replace(/^Formwright: (.)/, (_, first: string) => first.toUpperCase());
}
