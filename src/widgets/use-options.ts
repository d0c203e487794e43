'use client';
import { useState } from 'react';
import { chosenIn, keyOf } from '../model/choices.js';
import { inputOf } from '../model/input.js';
import { isList } from '../schema/nodes.js';
import { blankChoiceOf } from './blank-choice.js';
import { fold } from './choice-search.js';
import type { Choice, WidgetProps } from './contract.js';
import { lookupsOf } from './lookups.js';
import { ownPropsOf } from './view.js';

/** What `useOptions` gives. */
export interface OptionsState {
  /** The options that match the search. */
  choices: readonly Choice[];
  /** What the field holds, with its labels, whether or not the search matches it. */
  chosen: readonly Choice[];
  /** Filters the options, or asks a source that reads `search`, after a pause in the typing. */
  search: (text: string) => void;
  /** A request for options is under way. */
  loading: boolean;
  /** The last request failed. */
  failed: boolean;
  /** The source has a further page. */
  hasMore: boolean;
  /** Fetches the next page, or tries again what failed. */
  loadMore: () => void;
  /**
   * For text that is entered while options load: chooses the one that it names once they come, and has a submit
   * wait for that. To store the text as a new value meanwhile, pass it as `value` here, and then to `onChange`.
   */
  chooseWhenLoaded: (text: string, value?: unknown) => void;
}

/** A field's options with their search, pages and loading state. Pass it the widget's props. */
export function useOptions<T, Options>(given: WidgetProps<T, Options>): OptionsState {
  'use no memo';
  const props = ownPropsOf(given, 'useOptions');
  const { field, view, choices, value, node, config, messages } = props;
  const { offer } = field;
  const [query, setQuery] = useState('');
  const lookups = lookupsOf(field, view);
  const many = isList(node);

  const byKey = new Map(choices.map((choice) => [keyOf(choice.value), choice]));
  const blank = blankChoiceOf(props);
  const heldIn = (input: unknown) =>
    chosenIn(input, many).filter((one) => many || one !== '' || byKey.has(one));
  const held = blank ? [blank.value] : heldIn(value);
  const answered = offer?.searches ? offer.options.length : 0;
  const wanted = fold(query);
  const matching = () => {
    const byLabel = choices.filter(
      (choice, index) => index < answered || fold(choice.label).includes(wanted),
    );
    if (!config.searchDescriptions) return byLabel;
    // Enter takes the first, so a match in a label goes ahead.
    const byDescription = choices.filter(({ description }) => fold(description ?? '').includes(wanted));
    return [...new Set([...byLabel, ...byDescription])];
  };
  return {
    choices: wanted ? matching() : choices,
    chosen: held.map((one) => byKey.get(keyOf(one)) ?? { value: one, token: '', label: messages.empty }),
    search(text) {
      setQuery(text.trim());
      lookups?.find(text.trim());
    },
    loading: offer?.state === 'loading',
    failed: offer?.state === 'failed',
    hasMore: offer?.next !== undefined && offer.state !== 'failed',
    loadMore() {
      if (offer?.state === 'failed' || offer?.next !== undefined) offer.resume();
    },
    chooseWhenLoaded: (text, stored) => lookups?.confirm(text, stored, heldIn(inputOf(field))),
  };
}
