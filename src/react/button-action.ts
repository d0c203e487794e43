import type { Instance } from './instance.js';

/** The button whose input has just been found valid. */
let checked: HTMLElement | undefined;

/** React resets a form after a button's action, even one that failed. */
function keepInput(form: HTMLFormElement): void {
  const refuse = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
  };
  EventTarget.prototype.addEventListener.call(form, 'reset', refuse, { once: true });
}

/**
 * Leaves the submit of a button with its own `formAction` to React or the browser. As in HTML, the form has to be
 * valid unless the button says `formNoValidate`. Returns whether the button has such an action.
 */
export function followButtonAction({ engine }: Instance, event: SubmitEvent): boolean {
  const { submitter } = event;
  const action = submitter?.getAttribute('formaction');
  if (!submitter || !action) return false;
  const form = event.target as HTMLFormElement;
  if (submitter === checked || submitter.hasAttribute('formnovalidate')) {
    engine.pendingText.emit();
    // This is how React marks a function.
    if (action.startsWith('javascript:')) keepInput(form);
    return true;
  }
  event.preventDefault();
  void engine.submission.check().then((decision) => {
    if (!decision?.success) return;
    // A form ignores a submit while it is still dispatching the last one.
    setTimeout(() => {
      if (!submitter.isConnected) return;
      checked = submitter;
      // A control named "requestSubmit" would hide the form's own method.
      HTMLFormElement.prototype.requestSubmit.call(form, submitter);
      checked = undefined;
    });
  });
  return true;
}
