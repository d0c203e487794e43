import { readKey } from '../util/objects.js';
import type { Dictionary } from '../util/objects.js';
import type { Field } from './field.js';
import { unknownKeys } from './input.js';
import { rowsOf } from './rows.js';

/** Whether `liveView` can stand in for the field's value. */
export const hasLiveView = ({ node, rest }: Field): boolean =>
  node.kind === 'array' || (node.kind === 'object' && !rest);

/**
 * An object or array that asks `read` for a child only when code looks at it. That tells which fields the code
 * depends on, and keeps its cost apart from the size of the form. Writes, as by `sort`, stay in the view.
 */
export function liveView(field: Field, read: (child: Field) => unknown, showUnknown: boolean): object {
  const { drafts, source } = field;
  const isArray = field.node.kind === 'array';
  const children = isArray ? rowsOf(field) : field.children;
  const target = (isArray ? [] : {}) as Dictionary;
  if (isArray) target.length = children.length;

  const known = new Set<string>();
  const load = (key: string | symbol) => {
    if (typeof key !== 'string' || known.has(key) || Object.hasOwn(target, key)) return target;
    const child = isArray ? children[+key] : drafts?.get(key);
    const shown = child?.attached && !child.formOnly;
    const value = shown ? read(child) : showUnknown && !child ? readKey(source, key) : undefined;
    known.add(key);
    if (value !== undefined || (isArray && child)) {
      Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
    }
    return target;
  };

  return new Proxy(target, {
    get: (_, key) => Reflect.get(load(key), key) as unknown,
    has: (_, key) => key in load(key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(load(key), key),
    ownKeys() {
      children.forEach((child, index) => load(String(isArray ? index : child.key)));
      if (showUnknown) unknownKeys(field).forEach(load);
      return Reflect.ownKeys(target);
    },
  });
}
