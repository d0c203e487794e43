import type { Config } from '../../config/types.js';
import type { FieldNode } from '../../schema/nodes.js';
import type { Dictionary } from '../../util/objects.js';
import { customConfig, customIn } from './custom.js';
import type { RjsfComponents } from './custom.js';
import { DIALECT_OPTIONS } from './dialect-options.js';
import type { Mapped, Mapping } from './mapping.js';
import { RJSF_OPTIONS } from './rjsf-options.js';

const MAPPINGS: [string, Mapping][] = [...Object.entries(RJSF_OPTIONS), ...Object.entries(DIALECT_OPTIONS)];

/** These say where a field stands, or concern the whole form, so they are never a widget's. */
const STRUCTURAL = new Set([
  'collapsed',
  'collapsible',
  'definitions',
  'field',
  'globalOptions',
  'order',
  'rootFieldId',
  'submitButtonOptions',
  'tabAlias',
  'tabID',
  'tabOrder',
  'widget',
]);

/** Whether `ui:globalOptions` can set an option. As in RJSF, it cannot make every field required. */
export const isGlobal = (name: string): boolean =>
  name !== 'required' && MAPPINGS.some(([known]) => known === name);

/** The config for a field's options, and the names of those that it used. */
export function mapOptions(
  own: Dictionary,
  globals: Dictionary,
  node: FieldNode,
  components: RjsfComponents,
): { config: Config; used: string[] } {
  const options = { ...globals, ...own };
  const custom = customIn(own, components);
  const config: Mapped = {};
  const used: string[] = custom ? [custom.option] : [];
  for (const [name, map] of MAPPINGS) {
    if (options[name] === undefined || (custom && ['field', 'widget', 'inputType'].includes(name))) continue;
    const mapped = map(options[name], node, config, options);
    if (!mapped) continue;
    Object.assign(config, mapped);
    used.push(name);
  }
  if (custom) {
    // A component edits a union as a whole in any case.
    used.push('fieldReplacesAnyOrOneOf');
    const left = Object.keys(own).filter((name) => !used.includes(name) && !STRUCTURAL.has(name));
    const carried = customConfig(custom, options, left);
    return { config: { ...carried.config, ...config }, used: [...used, ...carried.carries] };
  }
  // RJSF keeps the checkbox of a boolean whose options have names, where we would show a select.
  if (node.kind === 'boolean' && config.options) config.inputType ??= 'checkbox';
  return { config, used };
}
