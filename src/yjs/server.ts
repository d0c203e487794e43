import type { Doc } from 'yjs';
import { mergeConfig } from '../config/merge.js';
import type { Config } from '../config/types.js';
import { inputOf } from '../model/input.js';
import { Model } from '../model/model.js';
import { toFieldTree } from '../schema/field-tree.js';
import type { InputOf, Schema } from '../schema/field-tree.js';
import type { DeepPartial } from '../config/field-config.js';
import type { ParseOptions } from '../server/parse-submission.js';
import { checkDocument, FORMAT_VERSION, isSeeded, MAPS } from './document/entries.js';
import { Store } from './document/store.js';
import { valueAt } from './document/values.js';
import { Addresses } from './sync/addresses.js';
import { Pull } from './sync/pull.js';
import { Push } from './sync/push.js';

/** The form's own config, where it says which fields are sensitive, computed or hidden. */
export type DocumentOptions<Input = unknown> = Pick<
  ParseOptions<Input>,
  'fieldConfig' | 'rootConfig' | 'matchers' | 'context' | 'functions' | 'sparse'
>;

function modelOf(schema: Schema, options: DocumentOptions<never>, values: unknown): Model {
  const { fieldConfig, rootConfig, matchers, context, functions, sparse } = options;
  const over = mergeConfig(
    rootConfig as Config | undefined,
    fieldConfig && ({ fields: fieldConfig } as Config),
  );
  return new Model(
    { tree: toFieldTree(schema), over, matchers, context, functions, sparse, report: console.error },
    values,
  );
}

/**
 * Writes a record into a document that has none, leaving out sensitive values and files. Returns whether it did:
 * a document that holds a record stays as it is.
 *
 * @example
 * const doc = new Y.Doc();
 * seedDocument(doc, schema, { title: 'Launch plan' });
 */
export function seedDocument<S extends Schema>(
  doc: Doc,
  schema: S,
  values?: NoInfer<DeepPartial<InputOf<S>>>,
  options: NoInfer<DocumentOptions<InputOf<S>>> = {},
): boolean {
  checkDocument(doc);
  if (isSeeded(doc)) return false;
  const { root } = modelOf(schema, options as DocumentOptions<never>, values);
  const store = new Store(doc);
  store.transact(() => {
    new Push(store, new Addresses()).from(root, store.root);
    doc.getMap(MAPS.about).set('version', FORMAT_VERSION);
  });
  return true;
}

/**
 * The schema's input, as a form on this document holds it. Any peer may have written it, so validate it.
 *
 * @example
 * const result = schema.safeParse(readDocument(doc, schema));
 */
export function readDocument<S extends Schema>(
  doc: Doc,
  schema: S,
  options: NoInfer<DocumentOptions<InputOf<S>>> = {},
): InputOf<S> {
  checkDocument(doc);
  if (!isSeeded(doc))
    throw new Error('Formwright: the shared document holds no record. Seed it with seedDocument().');
  const { root } = new Store(doc);
  const model = modelOf(schema, options as DocumentOptions<never>, valueAt(root));
  model.transact({ origin: 'load' }, () => new Pull(new Addresses()).into(model.root, root));
  return inputOf(model.root) as InputOf<S>;
}
