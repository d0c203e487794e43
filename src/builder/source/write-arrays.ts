import { isNever } from '../../json-schema/parts.js';
import { boundsOf } from '../../json-schema/read-leaves.js';
import type { Rule } from '../../json-schema/types.js';
import { call, data, list } from './code.js';
import type { Code } from './code.js';
import { writeLimits } from './write-leaves.js';
import { demand } from './write-objects.js';
import { messageOf } from './writer.js';
import type { Site } from './writer.js';

function writeItems(site: Site): Code {
  const { parts, writer, use } = site;
  const rulesAt = (index: number) => parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? []);
  const itemAt = (index: number) => writer.slot(rulesAt(index), use);
  const fixed = Math.max(0, ...parts.map(({ prefixItems }) => prefixItems?.length ?? 0));
  if (!fixed) return [call('z.array', itemAt(0)), writeLimits(site, { minItems: 'min', maxItems: 'max' })];

  const { min = 0, max = Infinity } = boundsOf(parts, 'Items');
  const items = Array.from({ length: fixed }, (_, index) => [
    itemAt(index),
    index < min ? demand(rulesAt(index)) : '.optional()',
  ]);
  const isClosed = max <= fixed || rulesAt(fixed).some(isNever);
  return [
    call('z.tuple', list(items), isClosed ? undefined : itemAt(fixed)),
    min > fixed ? call('.check', call('z.minLength', data(min))) : [],
    max < Infinity && max !== fixed ? call('.check', call('z.maxLength', data(max))) : [],
  ];
}

function writeContains(site: Site, part: Rule): Code {
  const { writer } = site;
  const { contains, minContains, maxContains } = part;
  if (!contains) return [];
  const counts = maxContains === undefined ? [minContains] : [minContains ?? 1, maxContains];
  const test = call(
    writer.helper('contains'),
    writer.slot([contains], 'test'),
    ...counts.filter((count) => count !== undefined).map(data),
  );
  return call('.refine', test, messageOf(site, part, 'contains'));
}

export function writeArray(site: Site): Code {
  const { parts, writer } = site;
  const unique = parts.find(({ uniqueItems }) => uniqueItems);
  for (const part of parts)
    if (part.unevaluatedItems) writer.omit([part], 'unevaluatedItems is not checked.');
  return [
    writeItems(site),
    unique ? call('.superRefine', call(writer.helper('unique'), messageOf(site, unique, 'uniqueItems'))) : [],
    parts.map((part) => writeContains(site, part)),
  ];
}
