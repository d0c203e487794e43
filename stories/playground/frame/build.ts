import type { AutoFormOptions } from 'formwright';
import { toFieldTree } from 'formwright/core';
import type { Schema } from 'formwright/core';
import { fromJSONSchema, fromSample } from 'formwright/json-schema';
import type { JSONSchema } from 'formwright/json-schema';
import { isKeyed } from '../../../src/util/objects.js';
import type { Problem, Project } from '../project.js';
import { evaluate, Mistake, problemOf } from './evaluate.js';
import { lineAt, lineOfPointer, readJson } from './json.js';

function readSchema({ kind, schema: text }: Project): { schema: Schema; sample?: unknown } {
  try {
    if (!text.trim()) throw new Error('Write a schema, or pick a preset.');
    if (kind === 'jsonSchema') return { schema: fromJSONSchema(readJson(text) as JSONSchema) };
    if (kind === 'sample') {
      const sample = readJson(text);
      return { schema: fromSample(sample), sample };
    }
    const schema = evaluate('schema', text) as Schema;
    toFieldTree(schema);
    return { schema };
  } catch (error) {
    const pointer = (error as { pointer?: string } | null)?.pointer;
    const line =
      pointer && kind === 'jsonSchema'
        ? lineOfPointer(text, pointer)
        : lineAt(text, Math.max(0, text.search(/\bexport\s+default\b/)));
    throw new Mistake({ editor: 'schema', line, ...problemOf(error) });
  }
}

/** Turns the editors' text into a form's props. */
export function build(project: Project): AutoFormOptions {
  const { schema, sample } = readSchema(project);
  const config = evaluate('config', project.config) ?? {};
  if (!isKeyed(config))
    throw new Mistake({
      editor: 'config',
      line: 1,
      message: 'Write an object, such as { fieldConfig: {} }.',
    });
  const values = evaluate('values', project.values);
  // An empty object, so that the values of a moment ago leave the fields that the user has not edited.
  const blank = toFieldTree(schema).kind === 'object' ? {} : undefined;
  return { defaultValues: values === undefined ? (sample ?? blank) : values, ...config, schema };
}

function firstChangedLine(text: string, before: string): number {
  const earlier = before.split('\n');
  return (
    Math.max(
      0,
      text.split('\n').findIndex((line, index) => line !== earlier[index]),
    ) + 1
  );
}

/**
 * The library names a culprit in quotes. This finds the line that holds it, first in what has been edited since the
 * last project that worked. A problem that names nothing is put down to that edit.
 */
export function locate(problem: Problem, project: Project, worked: Project | undefined): Problem {
  if (problem.editor) return problem;
  const edited = (['schema', 'config', 'values'] as const).find((name) => project[name] !== worked?.[name]);
  for (const editor of new Set([worked && edited, 'config', 'schema'] as const)) {
    if (!editor) continue;
    for (const [, path] of problem.message.matchAll(/"([^"]+)"/g)) {
      const name = path!
        .split('.')
        .at(-1)!
        .replace(/[^\w\s]/g, '\\$&');
      const offset = project[editor].search(new RegExp(`(?<![\\w$])${name}(?![\\w$])`));
      if (name && offset >= 0) return { ...problem, editor, line: lineAt(project[editor], offset) };
    }
  }
  if (!edited) return problem;
  return { ...problem, editor: edited, line: firstChangedLine(project[edited], worked?.[edited] ?? '') };
}
