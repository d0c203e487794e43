import type { FieldNode } from '../../schema/nodes.js';
import { isKeyed, isObject, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { decode, keysIn, pointerTo } from '../../util/pointers.js';
import { compile } from '../compile.js';
import { Reader } from '../reader.js';
import { Validator } from '../validate.js';
import { optionNamed } from './place.js';
import type { Layer } from './place.js';

/** A part of the JSON Schema as it was written. Field nodes keep neither its `ui:` keys nor its `$ref`. */
export interface Written {
  json: Dictionary;
  pointer: string;
  /** It is one branch among several, so its own keys do not speak for the field as a whole. */
  isBranch?: boolean;
}

function follow({ json, pointer }: Written, ...path: (string | number)[]): Written[] {
  const found = path.reduce<unknown>(readKey, json);
  return isKeyed(found) ? [{ json: found, pointer: path.reduce<string>(pointerTo, pointer) }] : [];
}

/** The schemas at a path inside any of the parts. */
export const writtenAt = (parts: readonly Written[], ...path: (string | number)[]): Written[] =>
  parts.flatMap((part) => follow(part, ...path));

function allUnder(part: Written, keyword: string): Written[] {
  const held = part.json[keyword];
  return isObject(held) ? Object.keys(held).flatMap((key) => follow(part, keyword, key)) : [];
}

/** Reads what a schema says about its own look, and which `ui:definitions` apply where. */
export class WrittenSchema {
  readonly root: Written[];
  private leading = new Map<object, boolean>();

  constructor(
    json: unknown,
    private definitions: Layer = { ui: {}, pointer: '' },
  ) {
    this.root = isKeyed(json) ? [{ json, pointer: '#' }] : [];
  }

  private targetOf({ $ref }: Dictionary): Written[] {
    if (typeof $ref !== 'string' || !/^#(\/|$)/.test($ref)) return [];
    return writtenAt(this.root, ...keysIn(decode($ref)));
  }

  private definitionOf({ $ref }: Dictionary): Layer[] {
    const { ui, pointer } = this.definitions;
    const found = typeof $ref === 'string' && readKey(ui, $ref);
    return isKeyed(found) ? [{ ui: found, pointer: pointerTo(pointer, $ref as string) }] : [];
  }

  /** Every schema that may apply to the same value, the most general first. A union's variants bring their own. */
  partsOf(written: readonly Written[], withBranches: boolean): Written[] {
    const seen = new Set<object>();
    const parts: Written[] = [];
    const add = (part: Written, isBranch?: boolean): void => {
      if (seen.has(part.json)) return;
      seen.add(part.json);
      for (const base of [...this.targetOf(part.json), ...allUnder(part, 'allOf')]) add(base, isBranch);
      parts.push({ ...part, isBranch });
      const conditional = [
        ...follow(part, 'then'),
        ...follow(part, 'else'),
        ...allUnder(part, 'dependencies'),
        ...allUnder(part, 'dependentSchemas'),
      ];
      for (const consequence of conditional) add(consequence, isBranch);
      if (!withBranches) return;
      const branches = [...allUnder(part, 'oneOf'), ...allUnder(part, 'anyOf')];
      const real = branches.filter(({ json }) => json.type !== 'null');
      for (const branch of real) add(branch, isBranch || real.length > 1);
    };
    for (const part of written) add(part);
    return parts;
  }

  /** Reads a part on its own, for a field that the tree has only while a condition holds. */
  nodeOf({ pointer }: Written): FieldNode | undefined {
    const whole = this.root[0]!.json;
    try {
      const { root, rules } = compile(
        { $ref: `whole#${encodeURI(pointer.slice(1))}` },
        { documents: { whole } },
      );
      return new Reader(new Validator(rules)).node([root]);
    } catch {
      // It refers to a document that is not at hand here. Its keys are then reported.
      return undefined;
    }
  }

  /** The parts' own `ui:` keys, and then the entries of `ui:definitions` that they refer to. */
  layersOf(parts: readonly Written[]): Layer[] {
    const own = parts
      .filter(({ isBranch }) => !isBranch)
      .map(({ json, pointer }) => ({ ui: uiKeysOf(json), pointer }))
      .filter(({ ui }) => Object.keys(ui).length);
    return [...own, ...parts.flatMap(({ json }) => this.definitionOf(json))];
  }

  /** Whether a layer applies anywhere within the parts. */
  leadsToLayers(parts: readonly Written[]): boolean {
    return parts.some(({ json }) => this.leading.get(json) ?? this.search(json));
  }

  private search(start: Dictionary): boolean {
    const reached = new Set<Dictionary>([start]);
    for (const json of reached) {
      if (this.leading.get(json) === false) continue;
      if (Object.keys(uiKeysOf(json)).length || this.definitionOf(json).length) {
        this.leading.set(start, true);
        return true;
      }
      for (const inner of Object.values(json)) if (isObject(inner)) reached.add(inner);
      for (const target of this.targetOf(json)) reached.add(target.json);
    }
    for (const json of reached) this.leading.set(json, false);
    return false;
  }
}

const uiKeysOf = (json: Dictionary): Dictionary =>
  Object.fromEntries(Object.entries(json).filter(([key, value]) => optionNamed(key, value) !== undefined));
