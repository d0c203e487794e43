import { messageFor } from '../../json-schema/messages.js';
import { keyOf, partsOf, statedTypes } from '../../json-schema/parts.js';
import { ANY } from '../../json-schema/types.js';
import type { Rule } from '../../json-schema/types.js';
import type { Validator } from '../../json-schema/validate.js';
import { quote } from './code.js';
import type { Code, Slot } from './code.js';
import type { FORMAT_HELPERS } from './formats.js';
import type { HELPERS } from './helpers.js';

/** A `field` shows in the form, so it keeps its labels. A `test` only judges, as a condition does. */
export type Use = 'field' | 'test';

/** One value whose schema is being written. */
export interface Site {
  writer: Writer;
  use: Use;
  /** All the rules that the value must meet, with every `allOf` and `$ref` laid flat. */
  parts: readonly Rule[];
  /** The lists of branches that have been written as a union around it. */
  decided: readonly Rule[][];
}

/** Combining recursive schemas can ask for one schema for each subset of them. */
const MAX_SLOTS = 100_000;

/** Collects the schemas that a module needs, the helpers that they use, and what they leave out. */
export class Writer {
  readonly helpers = new Set<string>();
  readonly omissions = new Set<string>();
  /** It grows while it is written, so recursion needs no stack. */
  private slots = new Map<string, { slot: Slot; rules: readonly Rule[]; use: Use }>();
  private typeRules = new Map<string, Rule>();

  constructor(
    readonly validator: Validator,
    /** The formats that the app checks with code of its own. */
    readonly ownFormats: object,
  ) {}

  /** The schema for a value that must meet all of `rules`. */
  slot(given: readonly Rule[], use: Use): Slot {
    const rules = [...new Set(given)].filter((rule) => rule !== ANY);
    const key = `${use} ${keyOf(rules)}`;
    if (!this.slots.has(key)) {
      if (this.slots.size >= MAX_SLOTS) {
        throw new RangeError(`Formwright: this schema would need more than ${MAX_SLOTS} Zod schemas.`);
      }
      this.slots.set(key, { slot: { code: '' }, rules, use });
    }
    return this.slots.get(key)!.slot;
  }

  /** The schema that tests a value, of which it is known that it has one of `types`. */
  test(rule: Rule, types: string[] | undefined): Slot {
    if (!types?.length || statedTypes(partsOf([rule]))) return this.slot([rule], 'test');
    const key = types.join();
    if (!this.typeRules.has(key)) this.typeRules.set(key, { type: types });
    return this.slot([this.typeRules.get(key)!, rule], 'test');
  }

  fillSlots(write: (rules: readonly Rule[], use: Use) => Code): void {
    for (const { slot, rules, use } of this.slots.values()) slot.code = write(rules, use);
  }

  helper(name: keyof typeof HELPERS | keyof typeof FORMAT_HELPERS): string {
    this.helpers.add(name);
    return name;
  }

  /** Notes what could not be expressed. Any of the schema's own text in `what` must be quoted. */
  omit(parts: readonly Rule[], what: string): void {
    const pointer = parts.findLast(({ notes }) => notes?.pointer)?.notes!.pointer ?? '#';
    this.omissions.add(`${quote(pointer)}: ${what}`);
  }
}

/** The schema's own message for one of a part's keywords, as an argument. */
export function messageOf({ parts }: Site, part: Rule, keyword: string): string | undefined {
  const message = messageFor([part, ...parts], keyword);
  return message === undefined ? undefined : quote(message);
}
