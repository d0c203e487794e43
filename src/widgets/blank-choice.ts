import { inputOf } from '../model/input.js';
import { isList } from '../schema/nodes.js';
import { probe } from '../schema/probe.js';
import type { Choice } from './contract.js';
import type { OwnWidgetProps } from './view.js';

/**
 * The option that a blank field shows as chosen: the `null` or `""` that it will submit. Where the schema refuses
 * that value, the option stands for no answer, once the user has left the field without one.
 */
export function blankChoiceOf({ field, node, value, choices }: OwnWidgetProps): Choice | undefined {
  if (value !== undefined || field.value != null || isList(node)) return undefined;
  if (!(field.config.options ?? field.offer)) {
    return inputOf(field) === null ? choices.find((choice) => choice.value === null) : undefined;
  }
  const input = inputOf(field);
  return choices.find(
    (choice) =>
      (choice.value === null || choice.value === '') &&
      (choice.value === input || (field.editedAt > 0 && input == null && !probe(node, choice.value))),
  );
}
