import { plainNode } from '../schema/nodes.js';
import type { FieldNode, NodeShape, ObjectNode, RecordNode } from '../schema/nodes.js';
import { memoize, once } from '../util/objects.js';
import { namedKeys, openLists, partsWithin, settle } from './branches.js';
import type { Scope, Settled } from './branches.js';
import { missingMessage } from './messages.js';
import { amend, asOptional, unjudged } from './nodes.js';
import {
  declaredKeys,
  forbiddenKeys,
  isAnything,
  isNever,
  keyOf,
  listedValues,
  partsOf,
  rulesForKey,
} from './parts.js';
import { boundsOf } from './read-leaves.js';
import type { Reader } from './reader.js';
import { ANY } from './types.js';
import type { Rule } from './types.js';

const TEXT: Rule = { type: ['string'] };
const MATCHES_ALL = /^\^?\(?(\.\*)?\)?$|^\^?\(?\.\*\)?\$$/;

/** What one part says about the keys that it does not declare. */
interface Extras {
  key?: Rule;
  item?: Rule;
  /** For where `item` depends on the key, and so only suggests a control: the rule that judges. */
  judge?: Rule;
}

const anyOf = (rules: Rule[]): Rule => (rules.length > 1 ? { anyOf: rules } : rules[0]!);

const extrasOf = memoize((part: Rule): Extras => {
  const { patternProperties, additionalProperties, notes } = part;
  if (!patternProperties) return { item: additionalProperties };
  const [patterns, rules] = [Object.keys(patternProperties), Object.values(patternProperties)];
  const closed = isNever(additionalProperties);
  const key = closed ? anyOf(patterns.map((pattern) => ({ pattern }))) : undefined;
  if (patterns.length === 1 && (closed || MATCHES_ALL.test(patterns[0]!))) return { key, item: rules[0] };
  const offered = [...new Set([...rules, additionalProperties ?? []].flat())].filter(
    (rule) => !isNever(rule),
  );
  const properties = Object.fromEntries(declaredKeys([part]).map((name) => [name, ANY]));
  const judge = { properties, patternProperties, additionalProperties, notes };
  return { key, item: offered.length ? anyOf(offered) : ANY, judge };
});

const CLASS_NAME = /^(?=\w+$)[A-Z]\w*(?:[a-z\d][A-Z]|[A-Z][a-z])/;

/** The key labels a field better than a definition's title that a sibling shares, or that names a class: `LogLevel`. */
function withoutBorrowedTitles(
  fields: Map<string, FieldNode>,
  parts: readonly Rule[],
): Map<string, FieldNode> {
  const uses = new Map<unknown, number>();
  for (const { meta } of fields.values()) uses.set(meta.title, (uses.get(meta.title) ?? 0) + 1);
  for (const [key, node] of fields) {
    const { title } = node.meta;
    if (!title || (uses.get(title) === 1 && !CLASS_NAME.test(title))) continue;
    if (rulesForKey(parts, key).some((rule) => rule.notes?.meta?.title)) continue;
    fields.set(
      key,
      amend(node, ({ meta: { title: _, ...meta } }) => ({ meta })),
    );
  }
  return fields;
}

/** A field that a condition adds follows the field that caused it. */
function orderedKeys({ parts, possible, causes }: Settled): Set<string> {
  const keys = [...new Set(namedKeys(parts.filter((part) => !causes?.has(part))))];
  const added = new Set<string>();
  for (const [part, causing] of causes ?? []) {
    const fresh = [...new Set(namedKeys([part]))].filter((key) => !keys.includes(key));
    let at = keys.findLastIndex((key) => causing.includes(key)) + 1 || keys.length;
    while (added.has(keys[at]!)) at++;
    keys.splice(at, 0, ...fresh);
    fresh.forEach((key) => added.add(key));
  }
  return new Set([...keys, ...namedKeys(possible)]);
}

function readFields(reader: Reader, scope: Settled): Map<string, FieldNode> {
  const { parts, possible, ignored } = scope;
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const forbidden = new Set(parts.flatMap(forbiddenKeys));
  const fields = new Map<string, FieldNode>();

  for (const key of orderedKeys(scope)) {
    const all = rulesForKey(parts, key);
    const rules = all.length > 1 ? all.filter((rule) => !ignored.includes(rule)) : all;
    if (forbidden.has(key) || rules.some(isNever)) continue;
    const suggested = rules.every(isAnything) && rulesForKey(possible, key).find((rule) => !isNever(rule));
    let node = suggested ? unjudged(reader.node([...rules, suggested])) : reader.node(rules);
    const message = missingMessage(parts, key);
    if (message) node = amend(node, () => ({ requiredMessage: () => message }));
    fields.set(key, required.has(key) ? node : asOptional(node));
  }
  return withoutBorrowedTitles(fields, parts);
}

const keysAlone = (value: unknown) =>
  Object.fromEntries(Object.keys(value as object).map((key) => [key, null]));

function readSettled(reader: Reader, scope: Settled, mayBeRecord: boolean): NodeShape {
  const { parts } = scope;
  const extras = parts.map(extrasOf);
  const items = extras.flatMap(({ item }) => item ?? []);
  const judges = extras.flatMap(({ judge }) => judge ?? []);
  const steps = [
    ...reader.stepsFor(scope, /^m(in|ax)Properties$/, keysAlone),
    ...reader.stepsFor(scope, /^(not|anyOf|oneOf)$/),
    ...judges.map((judge) => reader.validator.step(judge)),
  ];

  const closed = items.some(isNever);
  const hasProperties = parts.some((part) => part.properties);
  const keyRules = [
    TEXT,
    ...parts.flatMap((part) => part.propertyNames ?? []),
    ...extras.flatMap(({ key }) => key ?? []),
  ];
  const entries = {
    kind: 'record',
    key: once(() => reader.node(keyRules)),
    item: once(() => (judges.length ? unjudged(reader.node(items)) : reader.node(items))),
  } satisfies Partial<RecordNode>;
  if (mayBeRecord && !closed && !hasProperties && !parts.some((part) => part.required?.length)) {
    return { ...entries, ...boundsOf(parts, 'Properties'), steps };
  }

  const fields = once(() => readFields(reader, scope));
  const invitesMore = !hasProperties || !items.every(isAnything) || keyRules.length > 1;
  const taken = new Set<unknown>(namedKeys(parts));
  const hasFreeKeys = listedValues(partsOf(keyRules))?.some((key) => !taken.has(key)) ?? true;
  const rest = !closed && invitesMore && hasFreeKeys ? plainNode(entries) : undefined;
  return { kind: 'object', fields, rest, strict: closed, loose: !closed && !rest, steps };
}

export function readObject(reader: Reader, scope: Scope): NodeShape {
  const depends = scope.parts.some((part) => part.if) || openLists(scope).length > 0;
  const declared = readSettled(reader, { ...scope, possible: [], ignored: [] }, !depends);
  if (!depends) return declared;

  const known = new Map<string, NodeShape>();
  const resolve = (value: unknown) => {
    const settled = settle(scope, value, reader.validator);
    const key = `${keyOf(settled.parts)}|${keyOf(settled.possible)}|${keyOf(settled.decided)}`;
    if (!known.has(key)) known.set(key, readSettled(reader, settled, false));
    // The reader adds what every node has.
    return known.get(key) as FieldNode;
  };
  const possibleFields = once(() => {
    const possible = partsWithin(scope.parts, true);
    return readFields(reader, { ...scope, possible, ignored: [] });
  });
  return { ...(declared as ObjectNode), resolve, possibleFields };
}
