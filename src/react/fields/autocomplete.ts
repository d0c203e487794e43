import type { Field } from '../../model/field.js';
import { isOneOf } from '../../util/objects.js';

const BY_KEY: [RegExp, string][] = [
  [/^(first|given|fore)name$/, 'given-name'],
  [/^(last|family|sur)name$/, 'family-name'],
  [/^fullname$/, 'name'],
  [/^username$/, 'username'],
  [/^email(address)?$/, 'email'],
  [/^(tel|(tele)?phone|mobile)(number)?$/, 'tel'],
  [/^(company|organi[sz]ation)(name)?$/, 'organization'],
  [/^(street(address)?|(address)?line1)$/, 'address-line1'],
  [/^(city|town)$/, 'address-level2'],
  [/^(zip(code)?|post(al)?code)$/, 'postal-code'],
  [/^country$/, 'country'],
  [/^(birth(day|date)|dateofbirth)$/, 'bday'],
  [/^cardnumber$/, 'cc-number'],
  [/^cv[cv]$/, 'cc-csc'],
  [/^currentpassword$/, 'current-password'],
  [/^(new|confirm)password$/, 'new-password'],
];

/** What the browser may offer to fill in. Rows get no hint, as they describe others than the user. */
export function autoCompleteOf(field: Field, inputType: string): string | undefined {
  if (!isOneOf(field.node.kind, ['string', 'choice', 'date']) || field.closest(({ role }) => role === 'row'))
    return undefined;
  const key = `${field.key}`.replace(/[_\s-]/g, '').toLowerCase();
  return (
    BY_KEY.find(([pattern]) => pattern.test(key))?.[1] ??
    (isOneOf(inputType, ['email', 'tel', 'url']) ? inputType : undefined)
  );
}
