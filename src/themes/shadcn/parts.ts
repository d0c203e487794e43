import type { ComponentType } from 'react';

// oxlint-disable-next-line typescript/no-explicit-any -- Each app has edited the props of its own copy.
export type Part = ComponentType<any>;

type All<Name extends string> = Record<Name, Part>;
type AllOrNone<Name extends string> = All<Name> | Partial<Record<Name, undefined>>;

const SETS = {
  inputGroup: ['InputGroup', 'InputGroupAddon', 'InputGroupInput'],
  radioGroup: ['RadioGroup', 'RadioGroupItem'],
  select: [
    'Select',
    'SelectContent',
    'SelectGroup',
    'SelectItem',
    'SelectLabel',
    'SelectTrigger',
    'SelectValue',
  ],
} as const;

type NamesIn<Name extends keyof typeof SETS> = (typeof SETS)[Name][number];
export type PartsIn<Name extends keyof typeof SETS> = All<NamesIn<Name>>;

/** The app's own shadcn/ui components, under the names that shadcn/ui gives them. */
export type Components = Partial<All<'Button' | 'Checkbox' | 'Input' | 'Label' | 'Switch' | 'Textarea'>> &
  AllOrNone<NamesIn<'inputGroup'>> &
  AllOrNone<NamesIn<'radioGroup'>> &
  AllOrNone<NamesIn<'select'>>;

/** Components that work only together: all of them, or none if the app gave none. */
export function partsIn<Name extends keyof typeof SETS>(
  components: Components,
  set: Name,
): PartsIn<Name> | undefined {
  const names: readonly NamesIn<keyof typeof SETS>[] = SETS[set];
  const missing = names.filter((name) => !components[name]);
  if (!missing.length) return components as PartsIn<Name>;
  if (missing.length === names.length) return undefined;
  const given = names.find((name) => components[name]);
  throw new Error(`Formwright: createTheme was given ${given}, which also needs ${missing.join(', ')}.`);
}
