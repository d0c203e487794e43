import { isCall } from '../../config/calls.js';
import type { Entries } from '../../config/layout-types.js';
import { layersFor } from '../../config/merge.js';
import type { Config } from '../../config/types.js';
import { toEntry } from '../../model/arrangement/places.js';
import { toPath } from '../../model/paths.js';
import { variantConfig } from '../../model/variants/naming.js';
import { hasRows, isRecord } from '../../schema/nodes.js';
import type { FieldNode } from '../../schema/nodes.js';
import { tagOf, tagValues } from '../../schema/unions.js';
import { warnOnce } from '../../util/development.js';
import { isObject, readKey } from '../../util/objects.js';
import { builtInWidgets } from '../../widgets/built-in.js';
import { testsIn } from './check-references.js';
import { ACTIONS, CLASS_NAMES, CONDITION_KEYS, LAYOUT_OPTIONS, OPTIONS, TEMPLATES } from './known-options.js';
import { expectAmong, membersOf } from './site.js';
import type { Site } from './site.js';

const within = (site: Site, key: string): Site => ({ ...site, path: [...site.path, key] });

function checkKeys(given: unknown, table: object, what: string, site: Site): void {
  if (isObject(given))
    for (const name of Object.keys(given)) expectAmong(name, Object.keys(table), what, site);
}

function checkCondition(test: unknown, site: Site): void {
  checkKeys(test, CONDITION_KEYS, 'condition key', site);
  // Beside `field`, `not` holds a value.
  if (isObject(test) && !('field' in test))
    for (const part of [test.all ?? test.any ?? test.not].flat()) checkCondition(part, site);
}

/** Warns of config that runs, but cannot do what it was written for. */
function checkInert({ when, rules, conditional }: Config, { path }: Site): void {
  const warn = (problem: string) => warnOnce(`the config of "${path.join('.')}" has ${problem}.`);
  if (typeof when === 'string' && when)
    warn(`text as its "when", which always holds. Write { "field": ${JSON.stringify(when)} }`);
  if (rules?.some((rule) => typeof rule !== 'function' && !isCall(rule) && !readKey(rule, 'when')))
    warn('a rule that never applies. Write a function, { "call" } or { "when", "error" }');
  if (conditional?.some((entry) => entry.when === undefined))
    warn('a "conditional" entry that never applies. Give it a "when"');
}

function checkOptions(config: Config, site: Site): void {
  const { inputType, component } = config;
  const parts: Config[] = [config, ...(config.conditional ?? [])];
  for (const test of testsIn(config)) checkCondition(test, site);
  checkInert(config, site);
  for (const { actions, classNames, uiComponents } of parts) {
    checkKeys(actions, ACTIONS, 'action', site);
    checkKeys(classNames, CLASS_NAMES, 'class name', site);
    checkKeys(uiComponents, TEMPLATES, 'template', site);
  }
  if (config.markdown && !site.hasMarkdown) {
    warnOnce(
      `the config of "${site.path.join('.')}" asks for Markdown. Pass the form "markdown" from "formwright/markdown".`,
    );
  }
  const names = Object.keys(site.widgets).filter((name) => name !== 'kept');
  if (typeof inputType === 'string' && !component) expectAmong(inputType, names, 'widget', site);
  const named = inputType === undefined || Object.hasOwn(builtInWidgets, inputType) ? undefined : inputType;
  const own = component ?? (named === undefined ? undefined : (readKey(site.widgets, named) ?? {}));
  const { optionKeys } = (own ?? { optionKeys: [] }) as { optionKeys?: string[] };
  // Only `defineWidget` tells which options a custom widget takes.
  if (!optionKeys) return;
  const known = [...Object.keys(OPTIONS), ...optionKeys];
  for (const part of parts) for (const name of Object.keys(part)) expectAmong(name, known, 'option', site);
}

function checkLayout(layout: Entries | undefined, node: FieldNode, inputs: string[], site: Site): void {
  const find = (from: FieldNode | undefined, key: string | number, depth: number) => {
    if (!from || hasRows(from)) return from?.item();
    const members = membersOf(from);
    const known = [
      ...members.map(([name]) => name),
      ...(depth ? Object.keys(readKey(from.meta.form, 'formOnly') ?? {}) : inputs),
    ];
    // Where fields depend on the value, a name may belong to one that is not there yet.
    if (!from.resolve) expectAmong(`${key}`, known, 'layout field', site);
    return members.find(([name]) => name === `${key}`)?.[1];
  };
  for (const given of Array.isArray(layout) ? (layout as Entries) : []) {
    const entry = toEntry(given);
    for (const name of Object.keys(entry))
      expectAmong(name, Object.keys(LAYOUT_OPTIONS), 'layout option', site);
    for (const test of [entry.when, entry.whenRow]) checkCondition(test, site);
    const { field = entry.formOnly, each, config, row, fields, tabs, steps } = entry;
    const name = each ?? field;
    const found = name === undefined || given === '*' ? undefined : toPath(name).reduce(find, node);
    if (config && found) checkConfig(found, config, toPath(name!).map(String).reduce(within, site));
    if (each === undefined) checkLayout(row ?? fields ?? tabs ?? steps, node, inputs, site);
    else if (found && hasRows(found)) checkLayout(fields, found.item(), [], site);
  }
}

/**
 * Warns of each name in a config that stands for nothing. It follows the config as deep as that goes, so that it
 * reaches rows that nobody has added and variants that nobody has chosen.
 */
export function checkConfig(node: FieldNode, given: Config | undefined, at: Site, under?: Config): void {
  const site = { ...at, node };
  const { over = {}, merged } = layersFor(node, under, given, site.options);
  checkOptions(merged, site);
  const members = membersOf(node);
  const inputs = Object.keys(merged.formOnly ?? {});
  // A recursive schema's metadata never ends, so it is followed only once its field exists.
  const descend = (child: FieldNode | undefined, config: unknown, key: string) => {
    if (child && isObject(config)) checkConfig(child, config, within(site, key));
  };

  // The provider's config serves many forms, so it may name fields that this one lacks.
  const known = members.map(([name]) => name);
  for (const key of Object.keys({ ...over.fields, ...over.items })) {
    expectAmong(key, known, 'field', site);
    descend(members[known.indexOf(key)]?.[1], readKey(given?.fields ?? given?.items, key), key);
  }
  for (const [key, { type: _type, default: _default, ...config }] of Object.entries(over.formOnly ?? {}))
    checkOptions(config, within(site, key));
  checkLayout(over.layout as Entries | undefined, node, inputs, site);

  const rows = hasRows(node) ? node : (node as { rest?: FieldNode }).rest;
  if (rows && hasRows(rows)) {
    descend(rows.item(), given?.item, '*');
    if (isRecord(rows)) descend(rows.key(), given?.key, '*');
  }
  if (node.kind !== 'union') return;
  const tag = tagOf(node);
  const names = node.variants.flatMap((variant, index) => [
    ...((tag !== undefined && tagValues(variant, tag)) || []),
    node.positions?.[index] ?? index,
  ]);
  for (const name of Object.keys(over.variants ?? {})) expectAmong(name, names.map(String), 'variant', site);
  node.variants.forEach((variant, index) =>
    checkConfig(variant, variantConfig(given, node, index), site, { formOnly: merged.formOnly }),
  );
}
