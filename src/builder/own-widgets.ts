import type { JSONSchema } from '../json-schema/types.js';
import type { Schema } from '../schema/field-tree.js';
import { humanize } from '../util/humanize.js';
import { readKey } from '../util/objects.js';
import type { FormComponents } from '../widgets/contract.js';
import { builtInWidgets } from '../widgets/built-in.js';
import type { OwnWidget } from './context.js';
import { outlineOf } from './edits/doc.js';
import { asObject } from './edits/json.js';

export type PaletteEntries = Record<string, { label?: string; schema?: JSONSchema } | undefined>;

/** The widgets from `defineWidget`, and any others that `palette` names. One that replaces a built-in is not new. */
export function ownWidgetsOf(components: FormComponents = {}, palette: PaletteEntries = {}): OwnWidget[] {
  return Object.entries(components).flatMap(([id, component]) => {
    const entry = readKey(palette, id) as PaletteEntries[string];
    const { optionKeys, optionsSchema } = { ...component } as {
      optionKeys?: string[];
      optionsSchema?: Schema;
    };
    if (Object.hasOwn(builtInWidgets, id) || !(optionKeys ?? entry)) return [];
    const label = entry?.label ?? humanize(id);
    const blueprint = { schema: { title: label, ...asObject(entry?.schema) }, config: { inputType: id } };
    return [{ id, label, blueprint, options: optionsSchema ? outlineOf(optionsSchema) : {} }];
  });
}
