import { toFieldTree } from 'formwright/core';
import { decide } from '../../src/validation/decide.js';
import { english } from '../../src/i18n/messages.js';
import { Pace, Validator } from '../../src/validation/validator.js';
import { toFormIssue } from '../../src/validation/wording.js';
import { Model } from '../../src/model/model.js';

/** Loads a value, checks every field and submits, without rendering. Errors come as "path: message". */
export async function submitUntouched(schema, value?) {
  const { root } = new Model({ tree: toFieldTree(schema) }, value);
  const validator = new Validator();
  validator.checkAll(root, Pace.now);
  await validator.settled(root);
  const shown = [...validator.found.values()].flat();
  const decision = (await decide(root, validator))!;
  const issues = [...shown, ...(decision.success ? [] : decision.unexplained)];
  if (decision.success && !issues.length) return { data: decision.data };
  const worded = issues.map((issue) => toFormIssue(issue, { locale: english }));
  return { errors: worded.map(({ path, message }) => `${path.join('.')}: ${message}`) };
}

const FACTS = ['optional', 'nullable', 'format', 'integer', 'min', 'max', 'step', 'value'];

/** What decides a form's controls, as plain data. */
export function outline(node, depth = 4) {
  const facts = Object.fromEntries(
    FACTS.flatMap((key) => (node[key] || node[key] === 0 ? [[key, node[key]]] : [])),
  );
  const { title, description, form } = node.meta;
  const inner = (child) => (child && depth ? outline(child, depth - 1) : undefined);
  return {
    kind: node.kind,
    ...facts,
    title,
    description,
    form,
    default: node.default?.(),
    options: node.options?.map(({ value, label }) => label ?? value),
    fields: node.fields && Object.fromEntries([...node.fields()].map(([key, child]) => [key, inner(child)])),
    item: inner(node.item?.()),
    items: node.items?.().map(inner),
    rest: inner(node.rest),
    variants: node.variants?.map(inner),
  };
}
