import { mergeConfig } from '../config/merge.js';
import type { ConfigLayers } from '../config/merge.js';
import type { Config } from '../config/types.js';
import { formatNumber, parseNumber } from '../i18n/numbers.js';
import { isAnyJson } from '../schema/any-json.js';
import { hasRows, isContainer, isList, isRecord } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import { leavesOf } from '../schema/unions.js';
import type { Field } from './field.js';
import { numberStyleOf } from './number-text.js';

const PLAIN_KINDS: readonly FieldNode['kind'][] = ['string', 'number', 'boolean', 'choice', 'literal'];

/** More options than this take less room in a list that drops down than as checkboxes. */
const MAX_CHECKBOXES = 3;

export const isPlainChoice = (node: FieldNode): boolean =>
  node.kind === 'union' && leavesOf(node).every(({ kind }) => PLAIN_KINDS.includes(kind));

/** The boolean or number that is written exactly so. `3.10` and `007` are none, since they would not come back. */
function typedValueIn(text: string, language: string | undefined): boolean | number | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text.replace(',', '.'));
  return Number.isFinite(number) && formatNumber(number, language) === text ? number : undefined;
}

/** What text means in the one box of a choice between plain types. */
function readPlain(field: Field, text: string): unknown {
  const { node, loaded, model } = field;
  const { language } = model.options;
  const typed = typedValueIn(text.trim(), language);
  if (typed === undefined) {
    if (probe(node, text) || !leavesOf(node).some(({ kind }) => kind === 'number')) return text;
    const { value, fault } = parseNumber(text, 'number', numberStyleOf(field));
    return fault ? text : value;
  }
  // Someone stored "8080" as text on purpose, and an edit must not change its type.
  const staysText = typeof loaded === 'string' && typeof typedValueIn(loaded, language) === typeof typed;
  const readings = staysText ? [text, typed] : [typed, text];
  return readings.find((value) => probe(node, value)) ?? typed;
}

/** What a sparse form does differently for a field. */
function sparseConfigOf(field: Field, own: Config): Config {
  const { node, role } = field;
  const config: Config = {};
  // An entry's key says what its value is, and a list's label what its plain rows are.
  const isEntry = (role === 'key' || role === 'row') && isRecord(field.parent!.node);
  const isPlainRow = role === 'row' && (!isContainer(node) || isPlainChoice(node) || isAnyJson(node));
  if (((isEntry || isPlainRow) && !own.label) || role === 'variant') config.hideLabel = true;
  if (role === 'key') config.className = 'fw-entry-key';
  if (hasRows(node)) config.actions = { insert: false, duplicate: false, move: node.kind === 'array' };
  if (node.kind === 'array') config.draggable = true;
  if (own.inputType || own.component) return config;
  if (isPlainChoice(node)) return { ...config, inputType: 'text', parse: (text) => readPlain(field, text) };
  // A row of any JSON mostly holds one plain value.
  if (role === 'row' && isAnyJson(node)) return { ...config, rows: 1 };
  if (node.kind === 'string' && node.suggestions && !own.options) {
    const options = node.suggestions.map((value) => ({ value, label: value }));
    return { ...config, inputType: 'combobox', creatable: true, options };
  }
  const item = isList(node) && !own.item ? node.item() : undefined;
  const isLong = item?.kind === 'choice' && item.options.length > MAX_CHECKBOXES;
  return isLong && !item.optional && !item.nullable ? { ...config, inputType: 'multiSelect' } : config;
}

/** A field's config with a sparse form's defaults below all else. */
export function withSparseDefaults(field: Field): ConfigLayers {
  const { layers } = field;
  return { ...layers, merged: mergeConfig(sparseConfigOf(field, layers.merged), layers.merged)! };
}
