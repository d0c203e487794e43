import { toFieldTree } from 'formwright/core';
import { expect, test } from 'vitest';
import { z as zod3 } from 'zod/v3';
import { z as zod4 } from 'zod/v4';

test.each([
  ['Zod 3', zod3],
  ['Zod 4', zod4],
])("in %s, a control's limits are values that the schema takes", (_, z: any) => {
  expect(toFieldTree(z.number().positive().lt(10).int())).toMatchObject({ min: 1, max: 9 });
  expect(toFieldTree(z.number().int().gt(0.5).lt(9.5))).toMatchObject({ min: 1, max: 9 });
  expect(toFieldTree(z.bigint().positive())).toMatchObject({ min: 1 });
  expect(toFieldTree(z.number().min(0.5).max(2).max(3))).toMatchObject({ min: 0.5, max: 2 });
});
