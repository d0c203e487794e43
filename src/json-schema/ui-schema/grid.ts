import type { LayoutEntry } from '../../config/layout-types.js';
import type { Condition } from '../../config/types.js';
import { isKeyed, readKey } from '../../util/objects.js';
import { pointerTo } from '../../util/pointers.js';
import { isText } from './mapping.js';
import type { Ledger } from './place.js';

const FULL_WIDTH = 12;

/** A column's width, as the MUI, Ant Design and Bootstrap themes of RJSF write it. */
function spanOf(cell: unknown): number | undefined {
  const className = readKey(cell, 'className');
  const size = readKey(cell, 'size');
  const widths = [
    size,
    ...['md', 'sm', 'xs'].flatMap((name) => [readKey(size, name), readKey(cell, name)]),
    readKey(cell, 'span'),
    isText(className) && Number(/\bcol-(?:\w+-)?(\d+)/.exec(className)?.[1]),
  ];
  return widths.find((width): width is number => typeof width === 'number' && width > 0);
}

function conditionOf(cell: unknown): Condition | undefined {
  const field = readKey(cell, 'field');
  const operator = readKey(cell, 'operator');
  if (!isText(field) || field.includes('.')) return undefined;
  const values = [readKey(cell, 'value')].flat();
  const tests = values.map((value) => ({ field, in: [value, [value]] }));
  if (operator === 'some') return { any: tests };
  if (operator === 'none') return { not: { any: tests } };
  return operator === 'all' ? (tests.length === 1 ? tests[0] : { field, is: values }) : undefined;
}

/** Reads `ui:layoutGrid`. A cell that has no equal, such as one with `render`, is reported and left out. */
export function gridLayout(
  grid: unknown,
  pointer: string,
  ledger: Ledger,
  shownIf: Condition[] = [],
): LayoutEntry[] {
  const name = readKey(grid, 'render') ? undefined : (readKey(grid, 'name') ?? grid);
  if (isText(name)) {
    for (const option of isKeyed(grid) ? Object.keys(grid) : [])
      if (option !== 'name') ledger.seen.add(pointerTo(pointer, option));
    const [first, ...rest] = name.split('.');
    const field = rest.length ? ([first!, ...rest] as const) : name;
    return [shownIf.length ? { field, config: { hidden: { not: { all: shownIf } } } } : field];
  }

  const kind = ['ui:row', 'ui:col', 'ui:columns', 'ui:condition'].find((key) => readKey(grid, key));
  const cell = kind && readKey(grid, kind);
  const children = isKeyed(cell) ? cell.children : cell;
  const condition = kind === 'ui:condition' ? conditionOf(cell) : undefined;
  if (!kind || !Array.isArray(children) || (kind === 'ui:condition' && !condition)) {
    ledger.seen.add(pointer);
    return [];
  }

  const at = isKeyed(cell) ? `${pointerTo(pointer, kind)}/children` : pointerTo(pointer, kind);
  const conditions = condition ? [...shownIf, condition] : shownIf;
  const inner = children.map((child, index): LayoutEntry[] =>
    gridLayout(child, pointerTo(at, index), ledger, conditions),
  );
  const cells = inner.flat();
  const span = spanOf(cell);
  if (kind !== 'ui:row') return cells.map((entry) => (span ? withSpan(entry, span) : entry));
  // A row of ours holds one entry in each column, so a row of stacks becomes one stack.
  const isStack = (child: unknown, index: number) =>
    !readKey(child, 'ui:columns') && inner[index]!.length > 1;
  const isWide = (entry: LayoutEntry) => readKey(entry, 'span') === FULL_WIDTH || readKey(entry, 'row');
  return cells.length < 2 || children.some(isStack) || cells.some(isWide) ? cells : [{ row: cells }];
}

function withSpan(entry: LayoutEntry, span: number): LayoutEntry {
  if (isText(entry) || Array.isArray(entry)) return { field: entry as string, span };
  return 'field' in entry ? { ...entry, span } : entry;
}
