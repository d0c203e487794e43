import { isFileType } from '../../config/input-types.js';
import type { ResolvedConfig } from '../../config/types.js';
import { hasRows, isList, plainNode } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { deepEqual, isKeyed, memoize } from '../../util/objects.js';
import { configure } from '../configure.js';
import { Field } from '../field.js';
import type { Role } from '../field.js';
import { Model } from '../model.js';
import type { ModelOptions } from '../model.js';
import { isSensitive, looksSecret, marksSecret } from '../sensitive.js';

/** Which parts of a value are sensitive, even those that no field stands for now, such as a removed row. */
export interface Secrecy {
  hides(value: unknown): boolean;
  at(key: unknown): Secrecy;
}

const scratchFor = memoize(
  (options: ModelOptions) =>
    new Model(
      { ...options, tree: plainNode({ kind: 'unknown' }), inspect: undefined, admit: undefined },
      undefined,
    ),
);

/** A field that has config and nothing else. It belongs to another model, so that the form never hears of it. */
function scratchField(
  parent: Field,
  role: Role,
  key: string | number,
  node: FieldNode,
  scratch: Model,
): Field {
  const field = new Field(scratch, parent, role, key);
  scratch.transact({ origin: 'derived' }, () => {
    configure(field, node);
    // Its config has no values to follow.
    scratch.following.clear();
  });
  return field;
}

function scratchFieldsAt(field: Field, key: string | number, scratch: Model): Field[] {
  const { node } = field;
  if (hasRows(node)) return [scratchField(field, 'row', key, node.item(), scratch)];
  if (node.kind !== 'object' && node.kind !== 'tuple') return [];
  const member =
    node.kind === 'tuple' ? node.items()[+key] : (node.possibleFields ?? node.fields)().get(`${key}`);
  if (member) return [scratchField(field, 'member', key, member, scratch)];
  return node.rest ? scratchFieldsAt(scratchField(field, 'rest', '', node.rest, scratch), key, scratch) : [];
}

/** Whether a file widget's value has a file's content in it, as a data URL. */
export const embedsFile = ({ config }: Field, value: unknown): boolean =>
  isFileType(config.inputType) &&
  (value instanceof Set ? [...value] : [value].flat()).some(
    (one) => typeof one === 'string' && one.startsWith('data:'),
  );

const MANY = 64;

/** The variants of a recursive union lead to the same places, which would otherwise double at each level. */
function distinct(fields: Field[]): Field[] {
  // A schema that builds itself anew at each level has no nodes in common.
  const sameNode = (a: FieldNode, b: FieldNode) => a === b || (fields.length > MANY && a.kind === b.kind);
  const alike = (a: Field, b: Field) =>
    sameNode(a.node, b.node) &&
    deepEqual(a.layers.merged, b.layers.merged) &&
    isSensitive(a) === isSensitive(b);
  return fields.filter((field) => fields.find((other) => other === field || alike(field, other)) === field);
}

function secrecyAmong(given: Field[], otherwise: boolean, scratch: Model, files?: boolean): Secrecy {
  // A value is hidden if any variant would hide it.
  const open = (field: Field): Field[] =>
    field.node.kind === 'union'
      ? field.node.variants.flatMap((node, index) =>
          open(scratchField(field, 'variant', index, node, scratch)),
        )
      : [field];
  const fields = distinct(given).flatMap(open);
  const secret = fields.length
    ? fields.some(
        (field) =>
          isSensitive(field) ||
          field.config.conditional?.some((one) => one.sensitive ?? marksSecret(one as ResolvedConfig)),
      )
    : otherwise;
  const hasMembers = fields.length > 0 && fields.every(({ node }) => node.kind === 'object');
  const alike = fields.every(({ node }) => isList(node));
  const known = new Map<unknown, Secrecy>();
  return {
    // A member may say that it is not sensitive.
    hides: (value) =>
      (secret && !(hasMembers && isKeyed(value))) ||
      (!!files && fields.some((field) => embedsFile(field, value))),
    at(given) {
      const key = typeof given === 'string' ? given : typeof given === 'number' && !alike ? given : 0;
      if (!known.has(key)) {
        const inner = fields.flatMap((field) => scratchFieldsAt(field, key, scratch));
        known.set(key, secrecyAmong(inner, secret || looksSecret(key), scratch, files));
      }
      return known.get(key)!;
    },
  };
}

/** With `files`, it hides those in data URLs too. */
export const secrecyOf = (field: Field, files?: boolean): Secrecy =>
  secrecyAmong([field], false, scratchFor(field.model.options), files);
