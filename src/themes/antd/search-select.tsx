'use client';
import { Select } from 'antd';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Choice } from '../../widgets/contract.js';
import { groupChoices } from '../../widgets/native-options.js';
import { posted } from '../../widgets/posted.js';
import type { OwnWidgetProps } from '../../widgets/view.js';
import { useKitCombobox } from '../kit-combobox.js';
import { useSelectRef } from './attributes.js';
import { edgeFor, useSuccess } from './controls.js';
import { searchProps, selectSuffix } from './versions.js';

const TAG = { display: 'flex', marginBlock: 2, marginInlineEnd: 4 };

const described = ({ label, description }: Choice) =>
  description ? (
    <>
      <div>{label}</div>
      <div style={{ fontSize: '0.875em', fontWeight: 400, opacity: 0.75 }}>{description}</div>
    </>
  ) : (
    label
  );

export function SearchSelect(props: OwnWidgetProps): ReactNode {
  const { inputProps, status, prefix, suffix, messages } = props;
  const { name: _name, readOnly, 'aria-required': required, ...attributes } = inputProps;
  const box = useKitCombobox(props);
  const { many, chosen, items, meant, locked } = box;
  const select = useSelectRef(required, readOnly);
  const choiceOf = (token: unknown) => [...chosen, ...items].find((choice) => choice.token === token);

  // Ant Design highlights the first option, which so has to be the one that Enter takes.
  const ordered = meant ? [meant, ...items.filter((item) => item !== meant)] : items;
  const options = groupChoices(ordered).flatMap(([group, members]): object[] => {
    const own = members.map((choice) => ({
      value: choice.token,
      label: described(choice),
      disabled: choice.disabled && !chosen.includes(choice),
    }));
    return group === undefined ? own : [{ label: group, title: group, options: own }];
  });
  const onToggle = (token: unknown) => {
    const choice = choiceOf(token);
    if (choice && !locked) box.choose(choice);
  };
  const onInputKeyDown = ({ key, repeat }: KeyboardEvent) => {
    if (key === 'Escape') box.show(false);
    // Ant Design gives the keyboard no way to clear a single choice.
    if (key === 'Backspace' && !repeat && !many && !locked && !box.typed && chosen.length) box.clear();
  };
  // A press on a tag's button is no wish to open the list.
  const tagOf = (choice: Choice | undefined) => (
    <span style={TAG} onMouseDownCapture={(event) => event.stopPropagation()}>
      {choice && box.chip(choice)}
    </span>
  );
  const tokens = chosen.map(({ token }) => token);
  return (
    <div {...box.frameProps}>
      <Select<string | string[]>
        {...attributes}
        {...{ options, prefix, onInputKeyDown }}
        {...(readOnly
          ? { showSearch: false }
          : searchProps({ filterOption: false, autoClearSearchValue: false, searchValue: box.typed ?? '' }))}
        {...(suffix != null && selectSuffix(<span style={{ color: 'var(--fw-muted)' }}>{suffix}</span>))}
        ref={select}
        mode={many ? 'multiple' : undefined}
        style={{ display: 'flex', ...useSuccess(status) }}
        status={edgeFor(status)}
        placeholder={box.placeholder}
        // The form hands over a page of options at a time, and screen readers cope badly with a list drawn in part.
        virtual={false}
        notFoundContent={box.note || null}
        allowClear={!many && !locked && !required && { label: messages.clear }}
        open={box.open}
        // It asks to close after any choice, also of "Show more".
        onOpenChange={(opens) => opens && box.show(true)}
        value={many ? tokens : tokens[0]}
        labelRender={({ value }) => choiceOf(value)?.label}
        tagRender={({ value }) => tagOf(choiceOf(value))}
        onSelect={onToggle}
        onDeselect={onToggle}
        onClear={box.clear}
        onPopupScroll={box.onScroll}
      />
      {posted(inputProps, box.posts)}
    </div>
  );
}
