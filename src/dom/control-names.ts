import type { Field } from '../model/field.js';
import { controlNameOf } from '../model/names.js';
import { pathOf } from '../model/paths.js';
import { rowsOf } from '../model/rows.js';
import type { Path } from '../schema/checks.js';
import { hasRows } from '../schema/nodes.js';
import type { Page } from './page.js';

/** Keeps the names of controls up to date when rows move, which rendering them again would do only at a cost. */
export class ControlNames {
  /** Each list's rows when their controls were last named. */
  private named = new WeakMap<Field, readonly Field[]>();
  /** The name that each custom widget last got. */
  private given = new WeakMap<Field, string>();
  private pathReaders = new WeakSet<Field>();
  /** Whether something other than the form may know a control by this name. */
  isKnownOutside: (name: string) => boolean = () => true;

  constructor(private page: Page) {}

  noteRows(list: Field): void {
    if (!this.named.has(list)) this.named.set(list, rowsOf(list));
  }

  noteName(field: Field, name: string): void {
    this.given.set(field, name);
    this.page.customWidgets.add(field);
  }

  /** A field's path, for a widget that then has to render again whenever that changes. */
  pathFor(field: Field): Path {
    this.pathReaders.add(field);
    this.given.set(field, controlNameOf(field));
    return pathOf(field, true);
  }

  follow(changed: Iterable<Field>): void {
    for (const field of changed) {
      const list = field.role === 'key' ? field.parent! : field;
      if (hasRows(list.node)) this.rename(list);
    }
  }

  private movedIn(list: Field): Map<number, Field> {
    const before = this.named.get(list);
    const rows = rowsOf(list);
    const fields = new Map<number, Field>();
    this.named.set(list, rows);
    for (const [index, row] of rows.entries()) {
      if ((row === before?.[index] && !row.partner) || !list.model.watchers.has(row)) continue;
      for (const top of [row, row.partner]) top?.walk((field) => fields.set(field.id, field));
    }
    return fields;
  }

  private rename(list: Field): void {
    const { page } = this;
    const fields = this.movedIn(list);
    if (!fields.size) return;
    // An app's widget may know its field by name or path, as through `useController`.
    for (const field of fields.values()) {
      const name = this.given.get(field);
      const knowsPlace = name && (this.pathReaders.has(field) || this.isKnownOutside(name));
      if (knowsPlace && name !== controlNameOf(field)) list.model.repaint(field);
    }
    const start = `${page.prefix}-`;
    const ticked: HTMLInputElement[] = [];
    const renames: [HTMLInputElement, string][] = [];
    for (const control of page
      .byId(page.idOf(list))
      ?.querySelectorAll<HTMLInputElement>('[name]:not(button)') ?? []) {
      const field = control.id.startsWith(start) && fields.get(parseInt(control.id.slice(start.length)));
      if (field) renames.push([control, controlNameOf(field)]);
      if (field && control.type === 'radio' && control.checked) ticked.push(control);
    }
    for (const [control, name] of renames) if (control.name !== name) control.name = name;
    // Two radio groups share a name for a moment, in which the browser unticks one.
    for (const control of ticked) control.checked = true;
  }
}
