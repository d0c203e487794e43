import type { RegisterOptions, UseFormRegisterReturn, UseFormReturn } from 'react-hook-form';
import type { Page } from '../../dom/page.js';
import type { Field } from '../../model/field.js';
import { isAlive } from '../../model/presence.js';
import { hasRows, isContainer } from '../../schema/nodes.js';
import { deepEqual, once } from '../../util/objects.js';
import { hidesItsFields } from '../../validation/hosts.js';
import { holdName } from './holders.js';
import type { Naming } from './naming.js';

interface Settings {
  rhf: () => UseFormReturn;
  naming: Naming;
  page: Page;
  /** Whether the field is among those that are shown. */
  shows: (field: Field) => boolean;
  optionsFor?: (name: string) => RegisterOptions;
  /** The names that the app has registered, where that is known. */
  appNames?: ReadonlySet<string>;
  /** react-hook-form is setting the value of a name. */
  onSet: (name: string) => void;
}

/** Whether one control edits the field, as opposed to the fields inside it. */
export const isControl = (field: Field): boolean => !isContainer(field.node) || hidesItsFields(field);

/**
 * Registers generated fields, which `resetField`, `setFocus` and focus on error need. It uses no hook for each, as
 * that would make a submit ten times as slow.
 */
export class Registry {
  private names = new Set<string>();

  constructor(private settings: Settings) {}

  /** react-hook-form has dropped or shifted what was registered under a name, or with `""` anywhere. */
  forget(name: string): void {
    for (const known of this.names) if (!name || `${known}.`.startsWith(`${name}.`)) this.names.delete(known);
  }

  /** Registers the controls in a field, until the form has `limit` of them. */
  addAll(top: Field, limit = Infinity): void {
    const { naming, shows } = this.settings;
    const foreign = once(() => this.foreignNames());
    const visit = (field: Field) => {
      if (this.names.size >= limit || !field.active || field.formOnly || field.role === 'key') return;
      // Registering inside a blank group would make an object of it.
      const isOpen = !isControl(field) && isAlive(field) && (field.children.length > 0 || !!field.rest);
      if (isOpen) return field.eachChild(visit);
      // An empty list has no control to report its errors, where the fields are what checks them.
      if (!isControl(field) && !this.settings.optionsFor) return;
      const anchor = naming.anchorOf(field);
      const name = naming.nameOf(anchor);
      if (name && !this.names.has(name) && shows(anchor)) this.add(anchor, name, !foreign().has(name));
    };
    visit(top);
  }

  /** The handlers of a field's name, which is registered if it was not. */
  handlersOf(field: Field): UseFormRegisterReturn {
    const { naming, rhf, optionsFor } = this.settings;
    const name = naming.nameOf(field);
    if (!this.names.has(name)) this.add(field, name, !this.isShared(field));
    return rhf().register(name, optionsFor?.(name));
  }

  /** Whether the app may have registered a control of its own under the field's name. */
  isShared(field: Field): boolean {
    return this.foreignNames().has(this.settings.naming.nameOf(field));
  }

  /** The names of controls that are not a built-in widget's. react-hook-form reads those, so their refs must stay. */
  private foreignNames(): ReadonlySet<string> {
    const { page, naming, appNames } = this.settings;
    if (appNames) return appNames;
    const names = new Set<string>();
    for (const element of page.forms) {
      const controls = (element.closest('form') ?? element).querySelectorAll(
        `[name]:not([id^="${page.prefix}-"])`,
      );
      for (const control of controls) names.add(control.getAttribute('name')!);
    }
    for (const field of page.customWidgets) {
      if (!field.isInForm) page.customWidgets.delete(field);
      else if (page.byId(page.idOf(field))) names.add(naming.nameOf(field));
    }
    return names;
  }

  /** The default under a row's name may be that of another row, which stood there at the start. */
  private staysBlank(field: Field): boolean {
    if (field.editedWithin || field.closest(({ node, editedAt }) => hasRows(node) && editedAt > 0))
      return true;
    const isAppsRow = /\.\d+(\.|$)/.test(this.settings.naming.rootName);
    // With `shouldUnregister`, a row is empty until its defaults come back.
    return isAppsRow && !deepEqual(field.model.root.loaded ?? {}, {});
  }

  private add(field: Field, name: string, takesRef: boolean): void {
    const { naming, page, optionsFor, onSet } = this.settings;
    const rhf = this.settings.rhf();
    const value = naming.valueOf(field);
    const { ref } = rhf.register(name, { ...optionsFor?.(name), value });
    this.names.add(name);
    const named = () => naming.find(name)?.field;
    // It stands for whichever field has the name, and opens the tab or step that hides it.
    const control = {
      type: 'generated',
      focus: () => named() && page.focus(named()!),
      select: () => named() && (page.byId(page.idOf(named()!)) as HTMLInputElement | undefined)?.select?.(),
      get value(): unknown {
        return undefined;
      },
      set value(_: unknown) {
        onSet(name);
      },
    };
    if (takesRef) ref(control);
    if (optionsFor) holdName(rhf, name, this, ref);
    // Registering a blank field brings back its default.
    if (value === undefined && rhf.getValues(name) !== undefined && this.staysBlank(field))
      rhf.setValue(name, undefined);
  }
}
