import { isSlot, piecesOf, print } from './code.js';
import type { Code, Slot } from './code.js';

function slotsIn(code: Code, found: Slot[] = []): Slot[] {
  if (isSlot(code)) found.push(code);
  else for (const piece of piecesOf(code)) slotsIn(piece, found);
  return found;
}

/** The suffix keeps a name apart from keywords, globals and helpers. */
function nameFor(title: string | undefined, taken: Map<string, number>): string {
  const words = title?.match(/[A-Za-z][A-Za-z\d]*/g) ?? ['shared'];
  const joined = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  const name = `${joined[0]!.toLowerCase()}${joined.slice(1)}Schema`;
  const count = (taken.get(name) ?? 0) + 1;
  taken.set(name, count);
  return count > 1 ? `${name}${count}` : name;
}

/** The slots that `root` leads to, each after those that it uses unless they form a cycle, and their uses. */
function survey(root: Slot): { order: Slot[]; uses: Map<Slot, number> } {
  const order: Slot[] = [];
  const uses = new Map([[root, 1]]);
  const open = [{ slot: root, left: slotsIn(root.code).reverse() }];
  while (open.length) {
    const next = open.at(-1)!.left.pop();
    if (!next) {
      order.push(open.pop()!.slot);
      continue;
    }
    if (!uses.has(next)) open.push({ slot: next, left: slotsIn(next.code).reverse() });
    uses.set(next, (uses.get(next) ?? 0) + 1);
  }
  return { order, uses };
}

/** A `const` for the root, and before it one for each schema that is a `$ref`'s target or is used twice. */
export function declarationsOf(root: Slot): string[] {
  const { order, uses } = survey(root);
  const isShared = (slot: Slot) => uses.get(slot)! > 1 && slotsIn(slot.code).length > 0;
  const named = order.filter((slot) => slot === root || slot.title !== undefined || isShared(slot));
  const taken = new Map<string, number>();
  const names = new Map(named.map((slot) => [slot, slot === root ? 'schema' : nameFor(slot.title, taken)]));

  const declared = new Set<Slot>();
  const recursive = new Set<Slot>();
  const resolve = (slot: Slot): Code => {
    const name = names.get(slot);
    if (name === undefined) return slot.code;
    if (declared.has(slot)) return name;
    recursive.add(slot);
    return `z.lazy(() => ${name})`;
  };
  return named.map((slot) => {
    const start = `${slot === root ? 'export ' : ''}const ${names.get(slot)}`;
    const rest = print([start, ' = ', slot.code, ';'], resolve).slice(start.length);
    declared.add(slot);
    // TypeScript cannot infer the type of what refers to itself.
    return start + (recursive.has(slot) ? ': z.ZodType' : '') + rest;
  });
}
