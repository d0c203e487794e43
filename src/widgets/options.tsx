'use client';
import type { ReactNode } from 'react';
import { chosenIn } from '../model/choices.js';
import { isClearable } from '../model/presence.js';
import { isList } from '../schema/nodes.js';
import type { NumberNode } from '../schema/nodes.js';
import { deepEqual } from '../util/objects.js';
import { blankChoiceOf } from './blank-choice.js';
import { contain } from './boundary.js';
import { listFor } from './choices.js';
import type { Choice } from './contract.js';
import { furtherProps } from './further-props.js';
import { groupChoices } from './native-options.js';
import type { OwnWidgetProps } from './view.js';

/** Marks a rating that no star stands for. */
const IN_WORDS = Symbol();

/** Config from a server is data, and an object in it that is no React element cannot be shown. */
const contentOf = ({ content }: Choice) =>
  typeof content !== 'object' || Array.isArray(content) || (content && '$$typeof' in content)
    ? (content as ReactNode)
    : undefined;

/** Radios for one value, or checkboxes for a list. A list keeps its order, and gains new values at its end. */
export function OptionsWidget(props: OwnWidgetProps): ReactNode {
  const { ui, inputProps, inputType, choices, value, onChange, node, config, field, messages, view } = props;
  const many = isList(node);
  const look = inputType === 'toggleGroup' ? 'buttons' : inputType === 'rating' ? 'stars' : 'list';
  const Control = many ? ui.Checkbox : ui.Radio;
  const { id, name, disabled, readOnly, autoFocus, className } = inputProps;
  const blank = blankChoiceOf(props);
  const chosen = blank ? [blank.value] : chosenIn(value, many);
  const isChosen = (choice: Choice) => chosen.some((one) => deepEqual(one, choice.value));
  const choose = (choice: Choice) => {
    if (readOnly) return;
    if (!many) return onChange(choice.value);
    const others = chosen.filter((one) => !deepEqual(one, choice.value));
    onChange(listFor(node, isChosen(choice) ? others : [...chosen, choice.value]));
  };

  const groups = groupChoices(choices);
  const positions = new Map(groups.flatMap(([, members]) => members).map((choice, index) => [choice, index]));
  const show = (choice: Choice) => {
    const position = positions.get(choice);
    const { token, label, description } = choice;
    const checked = isChosen(choice);
    const attributes = {
      autoFocus: autoFocus && !position,
      id: `${id}-${position}`,
      name,
      value: token,
      checked,
      disabled: disabled || (choice.disabled && !checked),
      'aria-invalid': many ? inputProps['aria-invalid'] : undefined,
      'aria-readonly': many ? readOnly : undefined,
      'aria-describedby': description ? `${id}-${position}-description` : undefined,
      onChange: () => choose(choice),
    };
    return look === 'list' ? (
      <ui.Option
        key={token}
        id={attributes.id}
        control={<Control {...attributes} />}
        label={label}
        description={description}
        disabled={attributes.disabled}
      >
        {checked ? contain(contentOf(choice), view.report) : undefined}
      </ui.Option>
    ) : (
      <ui.Segment
        key={token}
        look={look === 'stars' && choice.payload === IN_WORDS ? 'buttons' : look}
        inputProps={{ type: many ? 'checkbox' : 'radio', ...attributes }}
        label={label}
        description={description}
        on={
          checked ||
          (look === 'stars' && choice.payload !== IN_WORDS && (choice.value as number) <= (value as number))
        }
      />
    );
  };

  const clearable = !many && !blank && chosen.length > 0 && isClearable(field) && !disabled && !readOnly;
  const clear = () => {
    onChange(undefined);
    view.page.byId(`${id}-0`)?.focus();
  };
  return (
    <ui.Options
      look={look}
      columns={config.columns}
      selection={
        many
          ? undefined
          : {
              token: choices.find(isChosen)?.token ?? '',
              onChange: (token) => choose(choices.find((choice) => choice.token === token)!),
            }
      }
      rootProps={{
        ...furtherProps(inputProps),
        id,
        role: many ? 'group' : 'radiogroup',
        className,
        'aria-labelledby': inputProps['aria-labelledby'],
        'aria-describedby': inputProps['aria-describedby'],
        'aria-busy': inputProps['aria-busy'],
        ...(!many && {
          'aria-required': inputProps['aria-required'],
          'aria-invalid': inputProps['aria-invalid'],
          'aria-readonly': readOnly,
        }),
      }}
      actions={
        clearable && (
          <ui.Button type="button" variant="quiet" onClick={clear}>
            {messages.clear}
          </ui.Button>
        )
      }
    >
      {groups.flatMap(([group, members]) =>
        group ? (
          <ui.Options
            key={`~${group}`}
            look={look}
            columns={config.columns}
            title={group}
            rootProps={{ role: 'group', 'aria-label': group }}
          >
            {members.map(show)}
          </ui.Options>
        ) : (
          members.map(show)
        ),
      )}
    </ui.Options>
  );
}

// `z.int()` has a maximum of its own, which nobody wants as stars.
const MOST_STARS = 20;

/** One radio for each star. A value that is no whole star, such as 0 or 3.5, follows them in words. */
export function RatingWidget(props: OwnWidgetProps): ReactNode {
  const { config, messages, field, value } = props;
  const { min, max = Infinity } = props.node as NumberNode;
  const length = config.max ?? (max > MOST_STARS ? 5 : max);
  const stars: unknown[] = Array.from({ length }, (_, index) => index + 1);
  const all = new Set([...stars, min === 0 ? 0 : undefined, field.loaded, value]);
  const choices = [...all]
    .filter((one) => one != null && one !== '')
    .map((one) => ({
      value: one,
      token: String(one as number),
      label: messages.stars(one as number),
      payload: stars.includes(one) || IN_WORDS,
    }));
  return <OptionsWidget {...props} choices={props.choices.length ? props.choices : choices} />;
}
