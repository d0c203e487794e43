// @vitest-environment node
import { toFieldTree } from 'formwright/core';
import { fromJSONSchema } from 'formwright/json-schema';
import { describe, expect, test } from 'vitest';
import { inputOf } from '../../src/model/input.js';
import { Model } from '../../src/model/model.js';
import { pathOf } from '../../src/model/paths.js';

const text = { type: 'string' };
const texts = { type: 'array', items: text };
const orText = (schema, more?) => ({ oneOf: [schema, text], ...more });
const step = (key) => ({
  properties: { [key]: text, name: text },
  required: [key],
  additionalProperties: false,
});

/** The shapes that configuration files have. */
const tree = toFieldTree(
  fromJSONSchema({
    anyOf: [{ properties: { only: texts } }, { properties: { skip: texts } }],
    properties: {
      options: {
        properties: {
          strict: { type: 'boolean', default: true },
          target: { enum: ['old', 'new'], default: 'old' },
          retries: orText({ type: 'integer' }, { default: 3 }),
          cache: { properties: { size: { type: 'integer', default: 10 }, path: text } },
        },
      },
      tasks: {
        additionalProperties: {
          properties: {
            source: orText({ properties: { path: text, depth: { type: 'integer', default: 1 } } }),
            env: { oneOf: [{ additionalProperties: { type: ['string', 'number'] } }, texts] },
            steps: { type: 'array', items: { oneOf: [step('run'), step('use')] } },
          },
        },
      },
    },
  }),
);

const DOCUMENTS = [
  { only: ['src'], skip: ['dist'], unknown: { a: 1 } },
  { options: { strict: false, retries: '$tries' } },
  {
    tasks: {
      build: { source: { path: '.' }, env: { A: 1, B: 'b' }, steps: [{ run: 'make', name: 'Make' }] },
    },
  },
  { tasks: { a: { source: '.', env: ['A=1'] }, b: { steps: [{ use: 'x' }, { run: 'y' }] } } },
];

function fieldsOf(document) {
  const fields = [];
  new Model({ tree }, structuredClone(document)).root.walk((field) => fields.push(field));
  return fields;
}

function withValue(document, [key, ...rest], value) {
  const copy = structuredClone(document ?? {});
  copy[key] = rest.length ? withValue(copy[key], rest, value) : value;
  return copy;
}

const ANOTHER = {
  string: ({ value = '' }) => `${value}x`,
  number: ({ value = 0 }) => value + 1,
  boolean: ({ value }) => !value,
  choice: ({ node, value }) => node.options.find((option) => option.value !== value).value,
};

describe.each(DOCUMENTS)('in %j', (document) => {
  const positionsOf = (test) => fieldsOf(document).flatMap((field, index) => (test(field) ? index : []));

  test('one edit changes one value', () => {
    const leaves = positionsOf(({ node, role }) => role !== 'key' && node.kind in ANOTHER);
    expect(leaves.length).toBeGreaterThan(4);
    for (const index of leaves) {
      const leaf = fieldsOf(document)[index];
      const value = ANOTHER[leaf.node.kind](leaf);
      leaf.model.transact({ origin: 'user' }, (tx) => tx.setValue(leaf, value));
      expect(inputOf(leaf.model.root)).toEqual(withValue(document, pathOf(leaf), value));
    }
  });

  test('looking at another variant and back changes none', () => {
    const unions = positionsOf(({ node }) => node.kind === 'union');
    expect(unions).not.toEqual([]);
    for (const index of unions) {
      const union = fieldsOf(document)[index];
      for (const variant of [...union.node.variants.keys(), union.children[0]?.key ?? -1]) {
        union.model.transact({ origin: 'user' }, (tx) => tx.chooseVariant(union, variant));
      }
      expect(inputOf(union.model.root)).toEqual(document);
    }
  });
});
