import { isOneOf } from '../util/objects.js';

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** React keeps what it rendered in the control's attributes, while the user's input is in its properties. */
function renderedValueOf(control: Control, hydrating: boolean): string | undefined {
  if ('options' in control) {
    if (control.multiple) return undefined;
    return (
      control.getAttribute('data-value') ??
      (hydrating ? [...control.options].find((option) => option.defaultSelected)?.value : undefined)
    );
  }
  if (isOneOf(control.type, ['file', 'hidden', 'button', 'submit', 'checkbox', 'radio'])) return undefined;
  if (control.value === control.defaultValue) return control.value;
  // A control tidies what it is given, as by dropping line breaks, and that is not input.
  const twin = control.cloneNode() as HTMLInputElement;
  twin.value = control.defaultValue;
  return twin.value;
}

/**
 * Finds controls whose content has changed without React hearing of it, and sends the event that was missing.
 * That reaches any widget's own handler, whoever wrote it.
 */
export function reportSilentInput(controls: Iterable<Element>, hydrating = false): void {
  const reports: (() => void)[] = [];
  for (const control of controls as Iterable<HTMLInputElement>) {
    const { value, type } = control;
    const toggles = type === 'checkbox' || type === 'radio';
    if ((toggles ? !hydrating : value && value === control.defaultValue) || control.disabled) continue;
    const { checked } = control;
    if (toggles) {
      if (checked === control.defaultChecked || (type === 'radio' && !checked)) continue;
      reports.push(() => {
        control.checked = !checked;
        control.click();
      });
      continue;
    }
    const rendered = renderedValueOf(control, hydrating);
    const halfFilled = /date|time/.test(type) && control.validity.badInput;
    const options = (control as Element as Partial<HTMLSelectElement>).options ?? [];
    const picksChanged = () => [...options].some((option) => option.selected !== option.defaultSelected);
    const holdsMany = hydrating && (!!control.files?.length || (control.multiple && picksChanged()));
    if (!holdsMany && !halfFilled && (rendered === undefined || rendered === value)) continue;
    reports.push(() => {
      if (!holdsMany && !halfFilled) {
        // React ignores an event unless the value differs from the last one that it saw set.
        control.value = rendered!;
        Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
      }
      for (const name of ['input', 'change']) control.dispatchEvent(new Event(name, { bubbles: true }));
    });
  }
  // A report may render other controls, which would wipe what they hold.
  for (const report of reports) report();
}
