import { isAnyJson } from '../schema/any-json.js';
import { isList } from '../schema/nodes.js';
import type { FieldNode } from '../schema/nodes.js';
import { isDate, isOneOf, memoize } from '../util/objects.js';
import type { ResolvedConfig } from './types.js';

const DAY_MS = 86_400_000;

/** A lone `true` is consent, which only the user can give. */
export const isConsent = (node: FieldNode): boolean => node.kind === 'literal' && node.value === true;

// Each issue in a list asks for the list's widget.
const repeats = memoize((items: unknown[]) => new Set(items).size < items.length);

/** The widget that a node gets unless config names one. Without one, it is edited through its children. */
export function impliedInputType(
  node: FieldNode,
  config: ResolvedConfig,
  loaded: unknown,
): string | undefined {
  if (isList(node)) {
    const item = node.item();
    if (item.optional || item.nullable) return undefined;
    if (item.kind === 'file') return config.item?.inputType === 'image' ? 'image' : 'file';
    // Config for its rows asks for rows, unless it is only the item's own metadata.
    const offered =
      config.options ?? (item.kind === 'choice' && (!config.item || config.item === item.meta.form));
    // Checkboxes cannot show a value twice.
    return offered && !(Array.isArray(loaded) && repeats(loaded)) ? 'checkboxGroup' : undefined;
  }
  if (config.options) return 'select';
  switch (node.kind) {
    case 'string':
      if (node.format && isOneOf(node.format, ['email', 'url', 'date', 'time', 'datetime']))
        return node.format;
      if (node.format === 'e164') return 'tel';
      // A one-line box would drop the line breaks at the first edit.
      return typeof loaded === 'string' && loaded.includes('\n') ? 'textarea' : 'text';
    case 'number':
    case 'bigint':
      return 'number';
    case 'boolean':
      return node.nullable ? 'select' : 'checkbox';
    case 'date':
      // A time of day that lacks a zone is no instant yet, so the clock cannot tell whether it is midnight.
      if (typeof loaded === 'string' && /[T ][\d:.]+$/.test(loaded)) return 'datetime';
      return loaded && +(isDate(loaded) ? loaded : new Date(loaded as string)) % DAY_MS ? 'datetime' : 'date';
    case 'literal':
      return isConsent(node) ? 'checkbox' : 'select';
    case 'choice':
      return 'select';
    case 'file':
      return 'file';
    case 'unknown':
      return 'json';
    case 'union':
      return !config.variants && isAnyJson(node) ? 'json' : undefined;
  }
  return undefined;
}

export const isFileType = (inputType: string | undefined): boolean =>
  isOneOf(inputType, ['file', 'image', 'avatar']);
