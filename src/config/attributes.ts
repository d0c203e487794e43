const PLAIN_ATTRIBUTES = new Set([
  'accept',
  'autoCapitalize',
  'autoComplete',
  'autoCorrect',
  'capture',
  'cols',
  'defaultChecked',
  'defaultValue',
  'dir',
  'enterKeyHint',
  'inputMode',
  'lang',
  'max',
  'maxLength',
  'min',
  'minLength',
  'placeholder',
  'rows',
  'size',
  'spellCheck',
  'step',
  'title',
]);

/** Whether an attribute holds no markup, code or link, so that config from a server may set it in `inputProps`. */
export const isPlainAttribute = (name: string): boolean =>
  PLAIN_ATTRIBUTES.has(name) || /^aria-[a-z]+$/.test(name);
