import * as formwright from 'formwright';
import * as core from 'formwright/core';
import * as jsonSchema from 'formwright/json-schema';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { transform } from 'sucrase';
import * as zod from 'zod';
import * as zodMini from 'zod/mini';
import * as zod3 from 'zod/v3';
import { isObject } from '../../../src/util/objects.js';
import type { EditorName, Problem } from '../project.js';
import { withExports } from './exports.js';

const MODULES = new Map<string, object>([
  ['zod', zod],
  ['zod/v4', zod],
  ['zod/mini', zodMini],
  ['zod/v3', zod3],
  ['formwright', formwright],
  ['formwright/core', core],
  ['formwright/json-schema', jsonSchema],
  ['react', react],
  ['react/jsx-runtime', jsxRuntime],
]);

/** An error whose place is known. */
export class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Says what went wrong, and on which line if the error's stack passes through an editor's code. */
export function problemOf(error: unknown): Problem {
  if (error instanceof Mistake) return error.problem;
  if (!(error instanceof Error)) return { message: String(error) };
  const [, editor, line] = /playground-(schema|config|values):(\d+)/.exec(error.stack ?? '') ?? [];
  const message = error.message.replace(/^Formwright: (.)/, (_, first: string) => first.toUpperCase());
  // Compiled code reaches each import through a variable of the compiler's own.
  const plain = message.replace(/\b_(zod|v3|v4|mini|formwright|core|jsonschema|react)\d*\./g, '');
  return { message: plain, ...(editor && { editor: editor as EditorName, line: Number(line) }) };
}

function load(name: string): object {
  const found = MODULES.get(name);
  if (!found)
    throw new Error(`"${name}" cannot be imported here. These can: ${[...MODULES.keys()].join(', ')}.`);
  return { __esModule: true, default: found, ...found };
}

/** Runs an editor's TypeScript, and returns its default export, its closing expression, or else its last constant that fits. Only the sandboxed frame may call this. */
export function evaluate(editor: EditorName, code: string): unknown {
  const lastLine = code.trimEnd().split('\n').length;
  const mistake = (message: string, line = lastLine) =>
    new Mistake({ editor, message, line: Math.min(line || 1, lastLine) });
  let compiled: string;
  try {
    compiled = transform(withExports(code), {
      transforms: ['typescript', 'jsx', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
      disableESTransforms: true,
    }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw mistake(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }

  // Unlike `eval`, a script element tells the line of a syntax error that the compiler let through.
  const script: HTMLScriptElement & { run?: (...scope: unknown[]) => void } =
    document.createElement('script');
  script.text = `document.currentScript.run = (require, exports, z) => {{${compiled}\n}}\n//# sourceURL=playground-${editor}`;
  let refusal: Mistake | undefined;
  const listener = (event: ErrorEvent) => {
    event.preventDefault();
    refusal = mistake(event.message.replace(/^Uncaught \w+: (Failed to execute .*?: )?/, ''), event.lineno);
  };
  addEventListener('error', listener);
  document.head.appendChild(script).remove();
  removeEventListener('error', listener);
  if (refusal) throw refusal;

  const exports: { default?: unknown; '~constants'?: Record<string, unknown> } = {};
  script.run!(load, exports, zod.z);
  const constants = exports['~constants'] ?? {};
  const candidates = [exports.default, constants[editor], ...Object.values(constants).reverse()];
  const schema = editor === 'schema' && candidates.find((one) => isObject(one) && '~standard' in one);
  return schema || candidates.find((one) => one !== undefined);
}
