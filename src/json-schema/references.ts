import { nearest } from '../util/nearest.js';
import { addTo, isObject, readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import { decode, keysIn, pointerTo, unescapeKey } from '../util/pointers.js';
import { parseUrl } from '../util/urls.js';
import { schemaError } from './errors.js';
import { META_SCHEMA } from './meta-schema.js';
import type { JSONSchema } from './types.js';

const MAX_NESTING = 256;
const MAX_OBJECTS = 500_000;

// Relative references need some address to start from. Nothing is ever fetched from it.
const HOME = 'https://schema.invalid/';
const META_ADDRESS = /^https?:\/\/json-schema\.org\//;
const HOLDS_DATA = /^(enum|const|default|examples?)$/;
const HOLDS_NAMES = /^((patternP|p)roperties|\$defs|definitions|dependen(cies|tSchemas)|schemas)$/;
const DEFINITION = /\/(?:schemas|definitions|\$defs)\/([^/]+)$/;

interface Place {
  pointer: string;
  /** The address that its references are relative to. */
  base: string;
  document: unknown;
}

function join(reference: string, base: string): string {
  return (parseUrl(reference, base)?.href ?? reference).replace(/#.*/, '') || base;
}

const idOf = (schema: unknown) =>
  [readKey(schema, '$id'), readKey(schema, 'id')].find((id) => typeof id === 'string');

const follow = (document: unknown, pointer: string) => keysIn(pointer).reduce(readKey, document);

export type Documents = Readonly<Record<string, JSONSchema>> | readonly object[];

/** Knows where each part of a schema and of its documents is, and what each `$ref` means. */
export class References {
  private places = new Map<object, Place>();
  private targets = new Map<string, unknown>();
  /** Each resource's dynamic anchors, by its address. A `$recursiveAnchor` has the name `""`. */
  private dynamicAnchors = new Map<string, Map<string, unknown>>();
  /** The definitions that have an `allOf`, with their names. */
  private extending: [name: string, schema: Dictionary][] = [];
  private heirs?: Map<unknown, [name: string, schema: Dictionary][]>;

  constructor(root: unknown, documents: Documents = {}) {
    this.add(root, '', HOME);
    const base = this.placeOf(root)?.base ?? HOME;
    for (const [key, document] of Object.entries(documents)) {
      const name = Array.isArray(documents) ? idOf(document) : key;
      if (!name)
        throw schemaError(`documents[${key}]`, 'has no "$id". Give it one, or pass documents by name');
      this.add(document, name.replace(/#$/, ''), join(name, base));
      this.name(join(name, HOME), document);
    }
  }

  placeOf(schema: unknown): Place | undefined {
    return isObject(schema) ? this.places.get(schema) : undefined;
  }

  /** The schema that a reference names, or `undefined`. */
  resolve(reference: string, from: Dictionary): unknown {
    const { base, document } = this.placeOf(from)!;
    const fragment = /#(.*)/s.exec(reference)?.[1] ?? '';
    const address = join(reference, base);
    // Many schemas give a part its own `$id`, and still write references as if from the top.
    const outer = this.placeOf(document)!.base;
    for (const at of [address, join(reference, outer), join(reference, HOME)]) {
      for (const name of [decode(fragment), fragment]) {
        const isAnchor = /^[^/]/.test(name);
        const found = isAnchor ? this.targets.get(`${at}#${name}`) : follow(this.targets.get(at), name);
        if (found !== undefined) return this.located(found, `${at}#${name}`, from);
      }
    }
    if (!META_ADDRESS.test(address)) return (fragment === '/' && this.targets.get(address)) || undefined;
    if (fragment) return true;
    this.add(META_SCHEMA, address, `${HOME}meta-schema`);
    return META_SCHEMA;
  }

  /** The schema that a reference names. `where` is the reference's own pointer, for the error if there is none. */
  demand(reference: string, from: Dictionary, where: string): unknown {
    const target = this.resolve(reference, from);
    if (target !== undefined) return target;
    const remedy = reference.startsWith('#')
      ? this.suggest(reference)
      : '. Pass its document in the "documents" option';
    throw schemaError(where, `refers to "${reference}", which was not found${remedy}`);
  }

  /** The dynamic anchors of the resource that a schema is in. */
  dynamicAnchorsAround(schema: Dictionary): ReadonlyMap<string, unknown> | undefined {
    return this.dynamicAnchors.get(this.placeOf(schema)!.base);
  }

  /** The definitions whose `allOf` refers to a schema, with their names. */
  heirsOf(parent: unknown): readonly [name: string, schema: Dictionary][] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const heir of this.extending) {
        for (const part of heir[1].allOf as unknown[]) {
          if (!isObject(part) || typeof part.$ref !== 'string') continue;
          addTo(this.heirs, this.resolve(part.$ref, part), heir);
        }
      }
    }
    return this.heirs.get(parent) ?? [];
  }

  /** The definition whose name is most like the one in a reference. */
  private suggest(reference: string): string {
    const pointers = [...this.places.values()].map(({ pointer }) => pointer);
    const byName = new Map(pointers.map((pointer) => [DEFINITION.exec(pointer)?.[1], pointer]));
    const name = nearest(
      reference.split('/').pop()!,
      [...byName.keys()].filter((key) => key !== undefined),
    );
    return name === undefined ? '' : `. The nearest is "${byName.get(name)}"`;
  }

  /** A pointer may lead into what looked like data. */
  private located(schema: unknown, address: string, from: Dictionary): unknown {
    const place = { ...this.placeOf(from)!, pointer: address.replace(HOME, '') };
    this.visit(schema, place, 0, false);
    return schema;
  }

  private name(address: string, schema: unknown): void {
    if (!this.targets.has(address)) this.targets.set(address, schema);
  }

  private addDynamicAnchor(base: string, name: string, schema: unknown): void {
    if (!this.dynamicAnchors.has(base)) this.dynamicAnchors.set(base, new Map());
    this.dynamicAnchors.get(base)!.set(name, schema);
  }

  private add(document: unknown, name: string, base: string): void {
    this.name(base, document);
    this.visit(document, { pointer: `${name}#`, base, document }, 0, false);
  }

  private visit(value: unknown, place: Place, depth: number, holdsNames: boolean): void {
    if (!isObject(value) || this.places.has(value)) return;
    const { pointer, document } = place;
    if (depth > MAX_NESTING) throw schemaError(pointer, `is nested more than ${MAX_NESTING} levels deep`);
    if (this.places.size >= MAX_OBJECTS) {
      throw schemaError('#', `is too large: it holds more than ${MAX_OBJECTS} objects and lists`);
    }

    let { base } = place;
    if (!holdsNames) {
      const id = idOf(value);
      if (id && !id.startsWith('#')) {
        base = join(id, base);
        this.name(base, value);
      }
      for (const anchor of [id?.split('#')[1], value.$anchor, value.$dynamicAnchor]) {
        if (anchor && typeof anchor === 'string') this.name(`${base}#${anchor}`, value);
      }
      if (typeof value.$dynamicAnchor === 'string') this.addDynamicAnchor(base, value.$dynamicAnchor, value);
      if (value.$recursiveAnchor === true && this.targets.get(base) === value) {
        this.addDynamicAnchor(base, '', value);
      }
      const name = Array.isArray(value.allOf) ? DEFINITION.exec(pointer)?.[1] : undefined;
      if (name !== undefined) this.extending.push([unescapeKey(name), value]);
    }
    this.places.set(value, { pointer, base, document });
    for (const [key, child] of Object.entries(value)) {
      if (!isObject(child) || (!holdsNames && HOLDS_DATA.test(key))) continue;
      const inner = { pointer: pointerTo(pointer, key), base, document };
      this.visit(child, inner, depth + 1, !holdsNames && HOLDS_NAMES.test(key));
    }
  }
}
