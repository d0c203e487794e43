'use client';
import type { ComponentType, ReactNode } from 'react';
import type { TabBarProps } from '../../widgets/templates/layout.js';
import type { ChipProps, ListboxOption, ListboxProps } from '../../widgets/templates/widgets.js';
import { joinClasses } from '../../widgets/view.js';
import { badge } from '../default/layout.js';
import { icon } from './icon.js';

type Classes<Part extends string> = Record<Part, string>;

export const tabBarOf = (
  classes: Classes<'root' | 'tab' | 'selected' | 'unselected'>,
): ComponentType<TabBarProps> =>
  function TabBar({ tabs }: TabBarProps): ReactNode {
    return (
      <div role="tablist" className={classes.root}>
        {tabs.map(({ id, title, selected, errors, tabProps }) => (
          <button
            key={id}
            {...tabProps}
            className={joinClasses(classes.tab, selected ? classes.selected : classes.unselected)}
          >
            {title}
            {badge(errors)}
          </button>
        ))}
      </div>
    );
  };

export const chipOf = (classes: Classes<'root' | 'remove'>): ComponentType<ChipProps> =>
  function Chip({ label, removeProps }: ChipProps): ReactNode {
    return (
      <span className={classes.root}>
        {label}
        {removeProps && (
          <button type="button" {...removeProps} className={classes.remove}>
            {icon('close')}
          </button>
        )}
      </span>
    );
  };

export function listboxOf(
  classes: Classes<
    'root' | 'popup' | 'heading' | 'option' | 'active' | 'disabled' | 'description' | 'check' | 'note'
  >,
): ComponentType<ListboxProps> {
  const toOption = ({ key, optionProps, label, description, active, chosen }: ListboxOption) => (
    <div
      key={key}
      {...optionProps}
      className={joinClasses(
        classes.option,
        active && classes.active,
        optionProps['aria-disabled'] && classes.disabled,
      )}
    >
      <div>
        {label}
        {description && <div className={classes.description}>{description}</div>}
      </div>
      {chosen && icon('check', classes.check)}
    </div>
  );
  return function Listbox({ open, listProps, groups, note, children }: ListboxProps): ReactNode {
    return (
      <div className={classes.root}>
        {children}
        <div className={open ? classes.popup : undefined} hidden={!open}>
          <div {...listProps} style={{ maxHeight: '16rem', overflowY: 'auto' }}>
            {groups.map(({ name, options }) =>
              name ? (
                <div key={name} role="group" aria-label={name}>
                  <div aria-hidden className={classes.heading}>
                    {name}
                  </div>
                  {options.map(toOption)}
                </div>
              ) : (
                options.map(toOption)
              ),
            )}
          </div>
          {note && <div className={classes.note}>{note}</div>}
        </div>
      </div>
    );
  };
}
