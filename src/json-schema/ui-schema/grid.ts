import type { LayoutEntry } from '../../config/layout-types.js';
import type { Condition, Config, Content } from '../../config/types.js';
import type { Path } from '../../schema/checks.js';
import type { FieldNode } from '../../schema/nodes.js';
import { isKeyed, readKey } from '../../util/objects.js';
import { pointerTo } from '../../util/pointers.js';
import { isText } from './mapping.js';
import { membersOf } from './members.js';
import { mapOptions } from './options.js';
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

/** A `ui:condition`, and where it was written. */
interface Gate {
  cell: unknown;
  pointer: string;
}

function conditionOf(cell: unknown, field: string | Path): Condition | undefined {
  const operator = readKey(cell, 'operator');
  const values = [readKey(cell, 'value')].flat();
  const tests = values.map((value) => ({ field, in: [value, [value]] }));
  if (operator === 'some') return { any: tests };
  if (operator === 'none') return { not: { any: tests } };
  return operator === 'all' ? (tests.length === 1 ? tests[0] : { field, is: values }) : undefined;
}

/** What a grid needs to know of the object that it lays out. */
export interface GridOwner {
  node: FieldNode;
  isRoot: boolean;
  /** The text of each member that shows only as a heading. */
  headings: ReadonlyMap<string, Content>;
}

/** Reads one `ui:layoutGrid`. A cell that has no equal, such as one with `render`, is reported and left out. */
export class GridReader {
  /** For each field that shows under conditions, the ways in which it can. */
  private ways = new Map<string, Condition[]>();

  constructor(
    private owner: GridOwner,
    private ledger: Ledger,
  ) {}

  read(grid: unknown, pointer: string, gates: Gate[] = []): LayoutEntry[] {
    const name = readKey(grid, 'render') ? undefined : (readKey(grid, 'name') ?? grid);
    if (isText(name)) return this.field(name, this.configOf(name, grid, pointer), gates);

    const kind = ['ui:row', 'ui:col', 'ui:columns', 'ui:condition'].find((key) => readKey(grid, key));
    const cell = kind && readKey(grid, kind);
    const children = isKeyed(cell) ? cell.children : cell;
    if (!kind || !Array.isArray(children)) {
      this.ledger.seen.add(pointer);
      return [];
    }

    const at = isKeyed(cell) ? `${pointerTo(pointer, kind)}/children` : pointerTo(pointer, kind);
    const around = kind === 'ui:condition' ? [...gates, { cell, pointer }] : gates;
    const inner = children.map((child, index) => this.read(child, pointerTo(at, index), around));
    const cells = inner.flat();
    const span = spanOf(cell);
    if (kind !== 'ui:row') return cells.map((entry) => (span ? withSpan(entry, span) : entry));
    // A row of ours holds one entry in each column, so a row of stacks becomes one stack.
    const isStack = (child: unknown, index: number) =>
      !readKey(child, 'ui:columns') && inner[index]!.length > 1;
    const isWide = (entry: LayoutEntry) => readKey(entry, 'span') === FULL_WIDTH || readKey(entry, 'row');
    return cells.length < 2 || children.some(isStack) || cells.some(isWide) ? cells : [{ row: cells }];
  }

  private field(name: string, config: Config, gates: Gate[]): LayoutEntry[] {
    const content = this.owner.headings.get(name);
    if (content && !gates.length) return [{ content }];
    const [first, ...rest] = name.split('.');
    const field = rest.length ? ([first!, ...rest] as const) : name;
    const all = gates.flatMap((gate) => this.conditionFor(gate, rest.length > 0) ?? []);
    if (!all.length) return [Object.keys(config).length ? { field, config } : field];

    // A field is hidden as a whole, so its first place stands for the others.
    const known = this.ways.get(name);
    const any = known ?? [];
    any.push({ all });
    this.ways.set(name, any);
    return known ? [] : [{ field, config: { ...config, hidden: { not: { any } } } }];
  }

  /** A condition names a sibling, or a path from the root. Only the root's grid knows such a path. */
  private conditionFor({ cell, pointer }: Gate, isNested: boolean): Condition | undefined {
    const name = readKey(cell, 'field');
    let condition: Condition | undefined;
    if (isText(name) && !isNested && !name.includes('.')) condition = conditionOf(cell, name);
    else if (isText(name) && this.owner.isRoot) condition = conditionOf(cell, name.split('.'));
    if (!condition) this.ledger.seen.add(pointer);
    return condition;
  }

  /** A cell may hold options for its field. */
  private configOf(name: string, cell: unknown, pointer: string): Config {
    if (!isKeyed(cell)) return {};
    const given = Object.entries(cell).filter(([option]) => option !== 'name');
    let node: FieldNode | undefined = this.owner.node;
    for (const key of name.split('.')) node = node && membersOf(node).get(key);
    // Such a value is to be looked up in RJSF's form context.
    const plain = given.filter(([, value]) => !(isText(value) && value.startsWith('$lookup=')));
    const mapped = node && mapOptions(Object.fromEntries(plain), {}, node, {});
    for (const [option] of given)
      if (!mapped?.used.includes(option)) this.ledger.seen.add(pointerTo(pointer, option));
    return mapped?.config ?? {};
  }
}

function withSpan(entry: LayoutEntry, span: number): LayoutEntry {
  if (isText(entry) || Array.isArray(entry)) return { field: entry as string, span };
  return 'field' in entry ? { ...entry, span } : entry;
}
