import { json } from '@codemirror/lang-json';
import { StreamLanguage } from '@codemirror/language';
import type { StreamParser } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { CodeLanguage } from '../config/widget-options.js';
import { warnOnce } from '../util/development.js';

const PARSERS: Record<Exclude<CodeLanguage, 'json'>, () => Promise<StreamParser<unknown>>> = {
  javascript: async () => (await import('@codemirror/legacy-modes/mode/javascript')).javascript,
  typescript: async () => (await import('@codemirror/legacy-modes/mode/javascript')).typescript,
  html: async () => (await import('@codemirror/legacy-modes/mode/xml')).html,
  xml: async () => (await import('@codemirror/legacy-modes/mode/xml')).xml,
  css: async () => (await import('@codemirror/legacy-modes/mode/css')).css,
  sql: async () => (await import('@codemirror/legacy-modes/mode/sql')).standardSQL,
  yaml: async () => (await import('@codemirror/legacy-modes/mode/yaml')).yaml,
  python: async () => (await import('@codemirror/legacy-modes/mode/python')).python,
  shell: async () => (await import('@codemirror/legacy-modes/mode/shell')).shell,
};

/** A language loads when a field names it. Until then, and if it is unknown, the text is plain. */
export async function loadLanguage(name: CodeLanguage | undefined): Promise<Extension> {
  if (!name) return [];
  if (name === 'json') return json();
  if (Object.hasOwn(PARSERS, name)) return StreamLanguage.define(await PARSERS[name]());
  if (process.env.NODE_ENV !== 'production')
    warnOnce(`unknown language "${name}". Use json, ${Object.keys(PARSERS).join(', ')}, or "extensions".`);
  return [];
}
