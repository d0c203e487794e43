import { isObject, readKey, typeTag } from '../util/objects.js';

// Zod builds a schema from whatever it is given, and fails only later, with an error that names no place.

const has = (value: unknown, key: string) => (isObject(value) || typeof value === 'function') && key in value;

/** What a value is that should have been a schema, and the remedy. */
export function explainNonSchema(value: unknown): string {
  if (has(value, '_zod') || has(value, '_def')) return 'of another version of Zod. Import both from the same';
  if (has(value, '~formwright')) return 'a schema for a whole form. Pass it to "schema" by itself';
  if (has(value, '~standard') || has(value, 'ast')) {
    return 'of another library. Read the whole schema with fromStandardSchema() from "formwright/json-schema"';
  }
  if (typeof value === 'function') return 'a function. Call it, as in z.string()';
  if (value == null) return `${value}. Check its import, or render the form once it has loaded`;
  if (isObject(value) && Object.values(value).some((entry) => has(entry, '_zod') || has(entry, '_def'))) {
    return Array.isArray(value)
      ? 'an array of schemas. Use z.array(), z.tuple() or z.union()'
      : 'a plain object of schemas. Wrap it in z.object()';
  }
  const received = isObject(value) ? `an ${typeTag(value).toLowerCase()}` : `a ${typeof value}`;
  return `${received.replace(/^an (?![aeiou])/, 'a ')}. Pass z.object({…}), or read a JSON Schema with fromJSONSchema() from "formwright/json-schema"`;
}

/** Where each schema was first met. Nodes are shared and read on demand, so they know no path. */
const places = new WeakMap<object, { parent: object; key: string | undefined }>();

function mistakeIn(schema: object, key: string | undefined, problem: string): TypeError {
  const keys = [key];
  const seen = new Set([schema]);
  for (let place = places.get(schema); place && !seen.has(place.parent); place = places.get(place.parent)) {
    seen.add(place.parent);
    keys.unshift(place.key);
  }
  const path = keys.filter((part) => part !== undefined).join('.');
  return new TypeError(`Formwright: the schema${path ? ` at "${path}"` : ''} ${problem}.`);
}

/** Gives `part`, if it is a schema of the same Zod as its parent. */
export function checkPart<Schema extends object>(parent: Schema, part: Schema, key?: string): Schema {
  const isSchema = '_zod' in parent ? has(part, '_zod') : !!readKey(readKey(part, '_def'), 'typeName');
  if (!isSchema) throw mistakeIn(parent, key, `must be a Zod schema, but it is ${explainNonSchema(part)}`);
  if (!places.has(part)) places.set(part, { parent, key });
  return part;
}

/** The keys of a definition that hold one schema, and what each adds to a path. */
const PARTS = Object.entries({
  innerType: undefined,
  in: undefined,
  out: undefined,
  left: undefined,
  right: undefined,
  keyType: '*',
  valueType: '*',
  element: '*',
  catchall: '*',
  rest: '*',
  // Zod 3 has an array's item here, where Zod 4 names the schema's kind.
  type: '*',
});

/** Refuses a schema that was built from the wrong arguments. An object's fields are checked when they are read. */
export function checkDefinition(schema: object, def: object, kind: string): void {
  const listed = readKey(def, kind === 'tuple' ? 'items' : 'options');
  if (kind === 'union' || kind === 'tuple') {
    if (!Array.isArray(listed)) throw mistakeIn(schema, undefined, `needs a list, as in z.${kind}([a, b])`);
    listed.forEach((part: object, index) =>
      checkPart(schema, part, kind === 'tuple' ? `${index}` : undefined),
    );
  }
  if (kind === 'enum' && !isObject(readKey(def, 'entries') ?? readKey(def, 'values'))) {
    throw mistakeIn(schema, undefined, "needs a list, as in z.enum(['a', 'b'])");
  }
  for (const [name, key] of PARTS) {
    const part = readKey(def, name);
    const isUnused = !(name in def) || ((name === 'catchall' || name === 'rest') && !part);
    if (!isUnused && typeof part !== 'string') checkPart(schema, part as object, key);
  }
}
