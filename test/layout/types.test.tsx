import type { LayoutOf } from 'formwright';
import { expectTypeOf, test } from 'vitest';

type Layout = LayoutOf<{ name: string; pets: { age: number }[] }>;

test("a layout names only its object's keys", () => {
  expectTypeOf<[{ row: ['name', { formOnly: 'more' }] }, '*']>().toExtend<Layout>();
  expectTypeOf<[{ steps: [{ title: 'Pet'; each: 'pets'; fields: ['age'] }] }]>().toExtend<Layout>();
  expectTypeOf<[{ row: [{ field: 'nmae'; span: 2 }] }]>().not.toExtend<Layout>();
  expectTypeOf<[{ tabs: [{ title: 'One'; fields: ['nmae'] }] }]>().not.toExtend<Layout>();
  expectTypeOf<[{ steps: [{ title: 'Pet'; each: 'pest'; fields: [] }] }]>().not.toExtend<Layout>();
});
