// Keeps config true when a question is renamed, moved or removed: conditions, calls, options and layouts.
import { isCall, isFieldReference } from '../../config/calls.js';
import { isKeyed, isOneOf, readKey } from '../../util/objects.js';
import type { Dictionary } from '../../util/objects.js';
import { asList, getIn, mapList, mapObject, orNone, setIn } from './json.js';
import { find, idOf, isPath, isWithin, rootOf, ROW, variantsOf } from './questions.js';
import type { Doc, Trail } from './questions.js';

const TESTS = ['when', 'whenRow', 'required', 'hidden', 'disabled', 'readOnly'];
const NESTED = ['row', 'fields', 'tabs', 'steps'];

/** Whose condition it is, and the object in which a plain key is looked up. For a layout, they are the same. */
interface Site {
  owner: Trail;
  scope: Trail;
}

/** The object whose keys a question's conditions name. */
function scopeOf(trail: Trail): Trail {
  const ownKeyAt = trail.findLastIndex((step) => typeof step === 'string');
  return trail.slice(0, Math.max(ownKeyAt, 0));
}

const stepsOf = (name: unknown) => [name].flat().map(String);

/** Rewrites all that names the question at `from`, or one inside it. Without `to`, that is taken out. */
export class Redirect {
  /** The questions, and the objects of the layouts, that have lost some logic. */
  readonly affected = new Map<string, Trail>();
  private losses = 0;

  constructor(
    private from: Trail,
    private to: Trail | undefined,
    /** Changes the comparisons that read the question. */
    private adjust: (comparison: Dictionary) => Dictionary = (comparison) => comparison,
  ) {}

  doc(doc: Doc): Doc {
    const { schemaAt } = rootOf(doc);
    const next = schemaAt ? setIn(doc, schemaAt, this.schema(doc, getIn(doc, schemaAt), [])) : doc;
    return mapObject(next, (value, key) => {
      if (key === 'fieldConfig') return this.option('fields', value, []);
      if (key === 'layout') return this.layout(value, []);
      return key === 'rootConfig' ? this.config(value, []) : value;
    });
  }

  config(config: unknown, trail: Trail): unknown {
    return mapObject(config, (value, key) => this.option(key, value, trail));
  }

  private moved(trail: Trail): Trail | undefined {
    if (!isWithin(trail, this.from)) return trail;
    return this.to && [...this.to, ...trail.slice(this.from.length)];
  }

  /** Config may also stand in the schema. */
  private schema(doc: Doc, schema: unknown, trail: Trail): unknown {
    return mapObject(schema, (value, key) => {
      if (key === 'form' || key === 'x-form') return this.config(value, trail);
      if (key === 'items') return this.schema(doc, value, [...trail, ROW]);
      if (key === 'oneOf' || key === 'anyOf') return this.variants(doc, value, trail);
      if (key !== 'properties') return value;
      return mapObject(value, (member, name) => this.schema(doc, member, [...trail, name]));
    });
  }

  private variants(doc: Doc, branches: unknown, trail: Trail): unknown {
    const union = find(doc, trail);
    const variants = union ? variantsOf(union) : [];
    return mapList(branches, (branch, index) => {
      const variant = variants[index];
      return variant && variant.parts[0] === branch ? this.schema(doc, branch, variant.trail) : branch;
    });
  }

  private option(key: string, value: unknown, trail: Trail): unknown {
    if (key === 'fields' || key === 'formOnly')
      return mapObject(value, (config, name) => this.config(config, [...trail, name]));
    if (key === 'variants')
      return mapObject(value, (config, variant) => this.config(config, [...trail, { variant }]));
    if (key === 'item') return this.config(value, [...trail, ROW]);
    if (key === 'layout') return this.layout(value, trail);

    const site = { owner: trail, scope: scopeOf(trail) };
    if (key === 'rules' || key === 'conditional') {
      // With a part missing, these would apply more widely than was meant.
      const kept = mapList(value, (one) =>
        this.whole(() => (isCall(one) ? this.condition(one, site) : this.config(one, trail))),
      );
      return kept === value ? value : orNone(asList(kept));
    }
    const refers = isOneOf(key, TESTS) || key === 'options' || isCall(value);
    return refers ? this.condition(value, site) : value;
  }

  /** Gives nothing if any part was lost in the rewriting. */
  private whole(rewrite: () => unknown): unknown {
    const before = this.losses;
    const result = rewrite();
    return this.losses === before ? result : undefined;
  }

  private condition(condition: unknown, site: Site): unknown {
    if (!isKeyed(condition)) return condition;
    if (isCall(condition))
      return this.whole(() => setIn(condition, ['with'], this.arguments(condition.with, site)));
    if ('to' in condition) {
      const other = this.reference({ field: condition.to }, site);
      return other && this.reference(setIn(condition, ['to'], other.field), site);
    }
    if ('field' in condition) return this.reference(condition, site);
    const key = ['all', 'any', 'not'].find((name) => name in condition);
    if (!key) return condition;
    const rewrite = (part: unknown) => this.condition(part, site);
    const inner = key === 'not' ? rewrite(condition.not) : mapList(condition[key], rewrite);
    if (inner === condition[key]) return condition;
    return [inner ?? []].flat().length ? setIn(condition, [key], inner) : undefined;
  }

  private arguments(given: unknown, site: Site): unknown {
    if (isFieldReference(given)) return this.reference(given, site);
    const rewrite = (one: unknown) => this.arguments(one, site);
    return Array.isArray(given) ? mapList(given, rewrite) : mapObject(given, rewrite);
  }

  /** Gives nothing if the question that it reads has gone, or can no longer be named from its site. */
  private reference(reference: Dictionary, { owner, scope }: Site): Dictionary | undefined {
    const { field } = reference;
    const target = typeof field === 'string' ? [...scope, field] : stepsOf(field);
    const movedOwner = this.moved(owner);
    if (!movedOwner || !(isWithin(target, this.from) || isWithin(owner, this.from))) return reference;

    const moved = this.moved(target);
    const newScope = owner === scope ? movedOwner : scopeOf(movedOwner);
    const isSibling = !!moved && moved.length === newScope.length + 1 && isWithin(moved, newScope);
    if (!moved || !(isSibling || (isPath(moved) && (isPath(newScope) || typeof field !== 'string')))) {
      this.losses++;
      this.affected.set(idOf(movedOwner), movedOwner);
      return undefined;
    }
    const name = isSibling && (typeof field === 'string' || !isPath(moved)) ? moved.at(-1) : moved;
    const adjusted = idOf(target) === idOf(this.from) ? this.adjust(reference) : reference;
    return idOf(stepsOf(name)) === idOf(stepsOf(field)) && typeof name === typeof field
      ? adjusted
      : { ...adjusted, field: name };
  }

  /** A layout names a member by its key, and a nested field by a path from the layout's object. */
  private placed(name: unknown, scope: Trail): unknown {
    const steps = stepsOf(name);
    const target = [...scope, ...steps];
    if (isWithin(scope, this.from) || !isWithin(target, this.from)) return name;
    const moved = this.moved(target);
    const isRenamed = moved?.length === target.length && isWithin(moved, this.from.slice(0, -1));
    if (!isRenamed) return undefined;
    if (idOf(moved) === idOf(target)) return name;
    return typeof name === 'string' ? moved.at(-1) : moved.slice(scope.length);
  }

  private layout(entries: unknown, scope: Trail): unknown {
    return mapList(entries, (entry) => {
      if (!isKeyed(entry)) return entry === '*' ? entry : this.placed(entry, scope);
      const name = entry.field ?? entry.each;
      if (name !== undefined && this.placed(name, scope) === undefined) return undefined;
      const inner = entry.each ? [...scope, ...stepsOf(entry.each), ROW] : scope;
      return mapObject(entry, (value, key) => {
        if (key === 'field' || key === 'each') return this.placed(value, scope);
        if (key === 'when') return this.condition(value, { owner: scope, scope });
        if (key === 'whenRow') return this.condition(value, { owner: inner, scope: inner });
        if (key === 'config') return this.config(value, [...scope, ...stepsOf(readKey(entry, 'field'))]);
        return isOneOf(key, NESTED) ? this.layout(value, inner) : value;
      });
    });
  }
}
