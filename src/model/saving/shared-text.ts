import { isObject, mapValues, readKey } from '../../util/objects.js';
import { STATE_NAME } from './post-names.js';

// A post holds a long text once: the hidden field names the control that has it.

/** A reader that knows only version 1 must refuse such a state, or it would take the texts for blank. */
const VERSION = 1.1;
/** Below this, a reference would save little. */
const MIN_SAVING = 64;

/** A post turns every line break into CRLF. */
export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The text of the first control of each name. */
function textsByName(entries: Iterable<[string, string | File]>): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of entries) {
    if (typeof value === 'string' && name !== STATE_NAME && !texts.has(name))
      texts.set(name, withPlainBreaks(value));
  }
  return texts;
}

/** A state as JSON, with a reference in place of each long text that one of `entries` holds. */
export function stringifyBeside(state: object, entries: Iterable<[string, string | File]>): string {
  const names = new Map<string, string>();
  for (const [name, text] of textsByName(entries)) {
    // Browsers and servers spell these characters in a name in different ways.
    if (text.length > name.length + MIN_SAVING && !/[^ -~]|["%\\]/.test(name)) names.set(text, name);
  }
  if (!names.size) return JSON.stringify(state);
  return JSON.stringify({ ...state, version: VERSION }, (_, value: unknown) =>
    typeof value === 'string' && names.has(value) ? { $: 'control', v: names.get(value) } : value,
  );
}

/** Undoes `stringifyBeside`. `check` gets each text that is put back, or nothing where its control is gone. */
export function withSharedText(
  state: unknown,
  entries: Iterable<[string, string | File]>,
  check: (text: string | undefined) => void,
): unknown {
  if (!isObject(state) || state.version !== VERSION) return state;
  const texts = textsByName(entries);
  const expand = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(expand);
    if (!isObject(value)) return value;
    if (readKey(value, '$') !== 'control') return mapValues(value, expand);
    const text = texts.get(value.v as string);
    check(text);
    return text;
  };
  return { ...mapValues(state, expand), version: 1 };
}
