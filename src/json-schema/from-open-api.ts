import type { FieldNode } from '../schema/nodes.js';
import { nearest } from '../util/nearest.js';
import { isKeyed, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { pointerTo } from '../util/pointers.js';
import { compileIn } from './compile.js';
import type { Compiled } from './compile.js';
import { schemaError } from './errors.js';
import { formSchema, fromJSONSchema, readTree } from './from-json-schema.js';
import type { FromJSONSchemaOptions, JSONFormSchema } from './from-json-schema.js';
import { warnOfSlips } from './mistakes.js';
import { withFileParts } from './multipart.js';
import { amend } from './nodes.js';
import { excuseReadOnly, withoutServerKeys } from './read-only.js';
import { References } from './references.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const MAX_SUGGESTIONS = 5;

/** The media types that a form can fill in, best first. */
const MEDIA_TYPES = [
  /^application\/json\b(?!-)/i,
  /^[^;]*[/+]json\s*(;|$)/i,
  /^multipart\//i,
  /^application\/x-www-form-urlencoded/i,
  /./,
];

/** OpenAPI 3.1 gives a body of these types no schema. */
const BINARY = /^(image\/|audio\/|video\/|text\/csv|application\/(octet-stream|pdf|zip))/i;

/** Frameworks title a body by its class or function, as in `PetCreate` or `Body_upload_post`. */
const CODE_NAME = /^\w*(_|[a-z][A-Z])\w*$/;

const withoutCodeName = (tree: FieldNode) =>
  amend(tree, ({ meta }) =>
    CODE_NAME.test(meta.title ?? '') ? { meta: { ...meta, title: undefined } } : {},
  );

const refuse = (problem: string) => new TypeError(`Formwright: fromOpenAPI() ${problem}.`);

const entriesOf = (value: unknown) => Object.entries(isKeyed(value) ? value : {});

/** A path item or a request body, which may be a reference to one. */
function follow(given: unknown, references: References): Dictionary | undefined {
  const seen = new Set<unknown>();
  let at = given;
  while (isKeyed(at) && typeof at.$ref === 'string') {
    const where = pointerTo(references.placeOf(at)!.pointer, '$ref');
    if (seen.has(at)) throw schemaError(where, 'refers to itself');
    seen.add(at);
    at = references.demand(at.$ref, at, where);
  }
  return isKeyed(at) ? at : undefined;
}

/** Each operation by its id, and by its method and path. */
function operationsIn(document: Dictionary, references: References): Map<string, Dictionary> {
  const operations = new Map<string, Dictionary>();
  for (const [path, given] of [...entriesOf(document.paths), ...entriesOf(document.webhooks)]) {
    // Another operation's missing document is no reason to refuse this one.
    const reference = readKey(given, '$ref');
    const isMissing = typeof reference === 'string' && !references.resolve(reference, given as Dictionary);
    for (const [method, operation] of entriesOf(isMissing ? undefined : follow(given, references))) {
      if (!METHODS.includes(method) || !isKeyed(operation)) continue;
      const { operationId } = operation;
      if (typeof operationId === 'string' && !operations.has(operationId))
        operations.set(operationId, operation);
      operations.set(`${method.toUpperCase()} ${path}`, operation);
    }
  }
  return operations;
}

function suggest(id: string, operations: Map<string, Dictionary>): string {
  // An operation that has an id is listed by it, unless a path was asked for.
  const isWanted = (name: string) => id.includes('/') === (name !== operations.get(name)!.operationId);
  const all = [...operations.keys()];
  let left = all.filter((name) => isWanted(name) || !operations.get(name)!.operationId);
  if (!left.length) left = all;
  const near: string[] = [];
  while (left.length && near.length < MAX_SUGGESTIONS) {
    const name = nearest(id, left)!;
    near.push(name);
    left = left.filter((other) => other !== name);
  }
  return near.length
    ? `The nearest are ${near.map((name) => `"${name}"`).join(', ')}`
    : 'The document has none';
}

function checkDocument(document: unknown): asserts document is Dictionary {
  if (typeof document === 'string')
    throw refuse('needs an object, but got text. Parse its JSON or YAML first');
  if (readKey(document, 'swagger')) throw refuse('got a Swagger 2 document. Convert it to OpenAPI 3');
  if (!String(readKey(document, 'openapi')).startsWith('3')) {
    throw refuse(
      'needs a whole OpenAPI 3 document, with its "openapi" version. For one schema, use fromJSONSchema()',
    );
  }
}

/**
 * Reads the request body of an operation in an OpenAPI 3.0 or 3.1 document. An operation without an id goes by
 * its method and path, as in `"POST /pets"`. Read-only properties are left out.
 *
 * @example
 * const schema = fromOpenAPI(document, 'createPet');
 * <AutoForm schema={schema} />;
 */
export function fromOpenAPI<T = unknown>(
  document: object,
  operationId: string,
  options: FromJSONSchemaOptions = {},
): JSONFormSchema<T> {
  checkDocument(document);
  const references = new References(document, options.documents);
  const operations = operationsIn(document, references);
  const operation = operations.get(operationId);
  if (!operation)
    throw refuse(`found no operation "${operationId}". ${suggest(`${operationId}`, operations)}`);

  const content = entriesOf(follow(operation.requestBody, references)?.content);
  if (!content.length) throw refuse(`got the operation "${operationId}", which has no request body`);
  const bodies = MEDIA_TYPES.flatMap((pattern) => content.filter(([type]) => pattern.test(type)))
    .map(([type, media]) => ({
      type,
      schema: readKey(media, 'schema'),
      encoding: readKey(media, 'encoding'),
    }))
    .filter(({ schema }) => schema !== undefined);
  const mediaTypes = content.map(([type]) => type);
  if (!bodies.length && mediaTypes.every((type) => BINARY.test(type))) {
    const file = { type: 'string', format: 'binary', contentMediaType: mediaTypes.join() };
    return fromJSONSchema(file, options);
  }
  if (!bodies.length) throw refuse(`got the operation "${operationId}", whose request body has no "schema"`);

  const read = (body: (typeof bodies)[number]): Compiled => {
    const compiled = compileIn(references, body.schema, options);
    const isBefore31 = String(document.openapi).startsWith('3.0');
    return /^multipart\//i.test(body.type) ? withFileParts(compiled, body.encoding, !isBefore31) : compiled;
  };
  // JSON cannot carry a file.
  const multipart = bodies.find(({ type }) => /^multipart\//i.test(type));
  const body = multipart && read(multipart).rules.some(({ file }) => file) ? multipart : bodies[0]!;
  const compiled = read(body);
  if (process.env.NODE_ENV !== 'production') warnOfSlips(compiled.rules);
  excuseReadOnly(compiled.rules, true);
  const tree = readTree(compiled, options.validator, (value, { evaluation }) =>
    withoutServerKeys([compiled.root], value, evaluation),
  );
  return formSchema(withoutCodeName(tree), {
    json: () => ({ ...(body.schema as object), components: document.components }),
  });
}
