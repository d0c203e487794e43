import type { ReactNode } from 'react';
import { memoize } from '../util/objects.js';
import type { Choice } from './contract.js';

/** Choices under their group's name, in the order in which each group first appears. */
export function groupChoices(choices: readonly Choice[]): [string | undefined, Choice[]][] {
  const groups = new Map<string | undefined, Choice[]>();
  for (const choice of choices) {
    const members = groups.get(choice.group);
    if (members) members.push(choice);
    else groups.set(choice.group, [choice]);
  }
  return [...groups];
}

const toOption = ({ token, label, disabled }: Choice) => (
  <option key={token} value={token} disabled={disabled}>
    {label}
  </option>
);

/** The children of a native select. The same list gives the same elements, which React then skips. */
export const nativeOptions = memoize((choices: readonly Choice[]): ReactNode =>
  groupChoices(choices).map(([group, members]) =>
    group === undefined ? (
      members.map(toOption)
    ) : (
      <optgroup key={group} label={group}>
        {members.map(toOption)}
      </optgroup>
    ),
  ),
);
