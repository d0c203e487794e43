import { isObject } from '../../src/util/objects.js';
import { presets } from './presets.js';
import type { Project } from './project.js';

const KEYWORDS = ['$schema', '$ref', '$defs', 'allOf', 'anyOf', 'oneOf'];
const TYPES: unknown[] = ['object', 'array', 'string', 'number', 'integer', 'boolean'];

const isJsonSchema = (value: Record<string, unknown>) =>
  KEYWORDS.some((keyword) => keyword in value) ||
  TYPES.includes(value.type) ||
  (!('type' in value) && isObject(value.properties));

/** What some text is, if it shows. */
function kindOf(text: string): Project['kind'] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    if (!isObject(value) || !Object.keys(value).length) return undefined;
    return isJsonSchema(value) ? 'jsonSchema' : 'sample';
  } catch {
    return /\bz\s*\.\w+\(/.test(text) ? 'zod' : undefined;
  }
}

/** A project with other text as its schema. One that replaces it whole leaves a preset's config and values behind. */
export function withSchema(project: Project, schema: string, isWhole: boolean): Project {
  // JSON is never Zod code, but only the user can tell a sample from a schema that they are editing.
  const kind = ((isWhole || project.kind === 'zod') && kindOf(schema)) || project.kind;
  const own = (name: 'config' | 'values') =>
    isWhole && Object.values(presets).some((preset) => preset[name] === project[name]) ? '' : project[name];
  return { kind, schema, config: own('config'), values: own('values') };
}
