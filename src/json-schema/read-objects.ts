import { plainNode } from '../schema/nodes.js';
import type { FieldNode, NodeShape, ObjectNode, RecordNode } from '../schema/nodes.js';
import { addTo, memoize, once } from '../util/objects.js';
import { keepRecent } from '../util/recent.js';
import { namedKeys, openLists, partsWithin } from './branches.js';
import type { Scope } from './branches.js';
import { missingMessage } from './messages.js';
import { absentUnlessTicked, amend, asOptional, givenByServer, unjudged } from './nodes.js';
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
import { presenceKeys, settler, settlingKeys } from './settle.js';
import type { Settled } from './settle.js';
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
  const patterns = patternProperties.map(({ pattern }) => pattern);
  const rules = patternProperties.map(({ rule }) => rule);
  const closed = isNever(additionalProperties);
  const key = closed ? anyOf(patterns.map((pattern) => ({ pattern }))) : undefined;
  if (patterns.length === 1 && (closed || MATCHES_ALL.test(patterns[0]!.source)))
    return { key, item: rules[0] };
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
  rulesFor: (key: string) => Rule[],
): Map<string, FieldNode> {
  const uses = new Map<unknown, number>();
  for (const { meta } of fields.values()) uses.set(meta.title, (uses.get(meta.title) ?? 0) + 1);
  for (const [key, node] of fields) {
    const { title } = node.meta;
    if (!title || (uses.get(title) === 1 && !CLASS_NAME.test(title))) continue;
    if (rulesFor(key).some((rule) => rule.notes?.meta?.title)) continue;
    fields.set(
      key,
      amend(node, ({ meta: { title: _, ...meta } }) => ({ meta })),
    );
  }
  return fields;
}

/** A field that a condition adds follows the field that caused it. */
function orderedKeys({ parts, possible, causes }: Settled): Set<string> {
  const own = new Set(namedKeys(parts.filter((part) => !causes?.has(part))));
  const positions = new Map([...own].map((key, index) => [key, index]));
  // Each of the object's own keys, with the added keys that follow it. The last group follows them all.
  const groups = [...[...own].map((key) => [key]), []];
  for (const [part, causing] of causes ?? []) {
    const placed = causing.flatMap((key) => positions.get(key) ?? []);
    const position = placed.length ? Math.max(...placed) : own.size;
    for (const key of namedKeys([part])) {
      if (positions.has(key)) continue;
      positions.set(key, position);
      groups[position]!.push(key);
    }
  }
  return new Set([...groups.flat(), ...namedKeys(possible)]);
}

/** `rulesForKey` for each of many keys, at a cost that does not grow with the number of parts. */
function lookupIn(parts: readonly Rule[]): (key: string) => Rule[] {
  const open: number[] = [];
  const declaring = new Map<string, number[]>();
  parts.forEach((part, index) => {
    if (part.patternProperties ?? part.additionalProperties) open.push(index);
    for (const key of declaredKeys([part])) addTo(declaring, key, index);
  });
  return (key) => {
    const indexes = [...new Set([...open, ...(declaring.get(key) ?? [])])].sort((a, b) => a - b);
    return rulesForKey(
      indexes.map((index) => parts[index]!),
      key,
    );
  };
}

function readFields(reader: Reader, scope: Settled, tested: ReadonlySet<string>): Map<string, FieldNode> {
  const { parts, possible, ignored } = scope;
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const forbidden = new Set(parts.flatMap(forbiddenKeys));
  const fromServer = new Set(parts.flatMap(({ notes }) => notes?.serverKeys ?? []));
  const worded = parts.filter(({ notes }) => notes?.source?.errorMessage);
  const certainRules = lookupIn(parts);
  const possibleRules = lookupIn(possible);
  const fields = new Map<string, FieldNode>();

  for (const key of orderedKeys(scope)) {
    const all = certainRules(key);
    const rules = all.length > 1 ? all.filter((rule) => !ignored.includes(rule)) : all;
    if (forbidden.has(key) || rules.some(isNever)) continue;
    const suggested = rules.every(isAnything) && possibleRules(key).find((rule) => !isNever(rule));
    let node = suggested ? unjudged(reader.node([...rules, suggested])) : reader.node(rules);
    const message = missingMessage(worded, key, all);
    if (message) node = amend(node, () => ({ requiredMessage: () => message }));
    if (!required.has(key)) node = asOptional(node);
    if (fromServer.has(key)) node = givenByServer(node);
    if (tested.has(key) && node.kind === 'boolean' && node.optional && !node.nullable && !node.default)
      node = absentUnlessTicked(node);
    fields.set(key, node);
  }
  return withoutBorrowedTitles(fields, certainRules);
}

const keysAlone = (value: unknown) =>
  Object.fromEntries(Object.keys(value as object).map((key) => [key, null]));

function readSettled(
  reader: Reader,
  scope: Settled,
  tested: ReadonlySet<string>,
  mayBeRecord: boolean,
): NodeShape {
  const { parts } = scope;
  const extras = parts.map(extrasOf);
  const items = extras.flatMap(({ item }) => item ?? []);
  const judges = extras.flatMap(({ judge }) => judge ?? []);
  const steps = [
    ...reader.stepsFor(scope, ['minProperties', 'maxProperties'], keysAlone),
    ...reader.stepsFor(scope, ['not', 'anyOf', 'oneOf']),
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

  const fields = once(() => readFields(reader, scope, tested));
  const saysOpen = parts.some((part) => part.additionalProperties);
  const invitesMore = !hasProperties || saysOpen || !items.every(isAnything) || keyRules.length > 1;
  const taken = new Set<unknown>(namedKeys(parts));
  const hasFreeKeys = listedValues(partsOf(keyRules))?.some((key) => !taken.has(key)) ?? true;
  const rest = !closed && invitesMore && hasFreeKeys ? plainNode(entries) : undefined;
  return { kind: 'object', fields, rest, strict: closed, loose: !closed && !rest, keepsOrder: true, steps };
}

export function readObject(reader: Reader, scope: Scope): NodeShape {
  const depends = scope.parts.some((part) => part.if) || openLists(scope).length > 0;
  const tested = presenceKeys(scope);
  const declared = readSettled(reader, { ...scope, possible: [], ignored: [] }, tested, !depends);
  if (!depends) return declared;

  const recent = keepRecent<NodeShape>();
  const resolve = settler(scope, reader.validator, (settled) => {
    const key = `${keyOf(settled.parts)}|${keyOf(settled.possible)}|${keyOf(settled.decided)}`;
    // The reader adds what every node has.
    return recent(key, () => readSettled(reader, settled, tested, false)) as FieldNode;
  });
  const possibleFields = once(() => {
    const possible = partsWithin(scope.parts, true);
    return readFields(reader, { ...scope, possible, ignored: [] }, tested);
  });
  return { ...(declared as ObjectNode), resolve, resolvesBy: settlingKeys(scope), possibleFields };
}
