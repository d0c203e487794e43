import { namesIn } from '../../config/conditions.js';
import type { FormOnlyInput } from '../../config/types.js';
import { plainNode } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { deepEqual, isKeyed, memoize, readKey } from '../../util/objects.js';
import type { Field } from '../field.js';
import type { Member } from '../fill.js';
import { inputOf } from '../input.js';

const formOnlyNode = memoize(({ type, default: value }: FormOnlyInput<never>): FieldNode =>
  plainNode({
    kind: type,
    optional: type !== 'boolean',
    default: value === undefined || typeof value === 'function' ? undefined : () => value,
  }),
);

/** An object's members with its form-only inputs among them. */
export function withFormOnly({ config, source }: Field, fields: ReadonlyMap<string, FieldNode>): Member[] {
  const members: Member[] = [...fields];
  const firstInputs: Member[] = [];
  for (const [key, input] of Object.entries(config.formOnly ?? {})) {
    if (fields.has(key)) continue;
    // It is never stored, but its default may be worked out from the object that was.
    const start = () =>
      typeof input.default === 'function' ? input.default(isKeyed(source) ? source : undefined) : undefined;
    // It is asked just before the first field that it reveals.
    const index = members.findIndex(([other, { meta }]) =>
      [readKey(config.fields, other), meta.form].some((own) => namesIn(readKey(own, 'when')).includes(key)),
    );
    if (index < 0) firstInputs.push([key, formOnlyNode(input), start]);
    else members.splice(index, 0, [key, formOnlyNode(input), start]);
  }
  return [...firstInputs, ...members];
}

/** Whether the value just put into an object has news for a hidden member, which its inputs must then not hide. */
export const revealsHidden = ({ config, children, source }: Field): boolean =>
  !!config.formOnly &&
  children.some((member) => {
    const given = member.active ? undefined : readKey(source, member.key);
    return given != null && !deepEqual(given, inputOf(member));
  });
