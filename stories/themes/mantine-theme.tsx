import { ActionIcon, Badge, Button, Checkbox, Combobox, Input, Radio, Switch, Tabs } from '@mantine/core';
import type { Choice, Theme, UiComponents } from 'formwright';
import type { AriaAttributes, CSSProperties, ReactNode } from 'react';

// 1. The palette. Whatever this theme leaves out is drawn in these colours.
const palette = {
  '--fw-text': 'var(--mantine-color-text)',
  '--fw-muted': 'light-dark(var(--mantine-color-gray-7), var(--mantine-color-dark-1))',
  '--fw-surface': 'var(--mantine-color-body)',
  '--fw-tint': 'var(--mantine-color-default-hover)',
  '--fw-border': 'var(--mantine-color-default-border)',
  '--fw-rule': 'var(--mantine-color-default-border)',
  '--fw-accent': 'light-dark(var(--mantine-primary-color-8), var(--mantine-primary-color-4))',
  '--fw-on-accent': 'var(--mantine-color-body)',
  '--fw-error': 'light-dark(var(--mantine-color-red-9), var(--mantine-color-red-4))',
  '--mantine-color-error': 'var(--fw-error)',
  '--fw-radius': 'var(--mantine-radius-default)',
  '--fw-gap': 'var(--mantine-spacing-md)',
  '--fw-control-height': '2.25rem',
  '--fw-label-size': '1em',
  fontSize: 'var(--mantine-font-size-sm)',
} as CSSProperties;

const shells: Partial<UiComponents> = {
  Form: ({ formProps: { className = '', style, ...formProps }, children }) => (
    <form {...formProps} className={`fw-form ${className}`} style={{ ...palette, ...style }}>
      <div className="fw-stack">{children}</div>
    </form>
  ),
  Display: ({ rootProps: { className = '', dir }, children }) => (
    <div className={`fw-form ${className}`} dir={dir} style={palette}>
      <div className="fw-stack">{children}</div>
    </div>
  ),
};

// 2. Boxes. Mantine overwrites these two ARIA props, unless they come as `attributes`.
const box = (status: string | undefined, props: AriaAttributes) => ({
  error: status === 'error',
  success: status === 'success',
  attributes: {
    input: { 'aria-invalid': props['aria-invalid'], 'aria-describedby': props['aria-describedby'] },
  },
});

// Mantine's sections have one width, but a unit or a button needs its own.
const affixed = (prefix: ReactNode, input: ReactNode, suffix: ReactNode) => (
  <div style={{ display: 'flex', alignItems: 'center', gap: 8, whiteSpace: 'nowrap' }}>
    {prefix}
    {input}
    {suffix}
  </div>
);

const toOption = ({ token, label, disabled }: Choice) => (
  <option key={token} value={token} disabled={disabled}>
    {label}
  </option>
);

const boxes: Partial<UiComponents> = {
  Input: ({ status, prefix, suffix, ...props }) => {
    const arrow = props.role === 'combobox' && <Combobox.Chevron />;
    return affixed(
      prefix,
      <Input {...box(status, props)} flex={1} miw={0} rightSection={arrow} {...props} />,
      suffix,
    );
  },
  Textarea: ({ status, ...props }) => (
    <Input component="textarea" multiline {...box(status, props)} {...props} />
  ),
  Select: ({ status, choices, clearable, placeholder, readOnly, onChange, ...props }) => (
    <Input
      component="select"
      pointer
      rightSection={<Combobox.Chevron />}
      {...box(status, props)}
      {...props}
      aria-readonly={readOnly}
      // By this the form notices a choice that autofill made without an event.
      data-value={props.value}
      onChange={({ target }) => onChange(target.value)}
    >
      {clearable && <option value="">{placeholder}</option>}
      {[...new Set(choices.map(({ group }) => group))].map((group) => {
        const options = choices.filter((choice) => choice.group === group).map(toOption);
        return group ? (
          <optgroup key={group} label={group}>
            {options}
          </optgroup>
        ) : (
          options
        );
      })}
    </Input>
  ),
};

// 3. Toggles. The form draws their labels. A switch also has an empty one of its own, so it names ours.
const toggles: Partial<UiComponents> = {
  Checkbox: (props) => <Checkbox {...props} error={!!props['aria-invalid']} />,
  Switch: (props) => (
    <Switch
      aria-labelledby={`${props.id}-label`}
      style={{ forcedColorAdjust: 'none' }}
      {...props}
      error={!!props['aria-invalid']}
    />
  ),
  Radio: (props) => <Radio {...props} />,
};

// 4. Buttons. One with an `icon` has its name in `aria-label`.
const VARIANTS = { primary: 'filled', secondary: 'default', quiet: 'subtle' };
const ICONS = {
  moveUp: 'M8 13V3M4 7l4-4 4 4',
  moveDown: 'M8 3v10M4 9l4 4 4-4',
  insert: 'M8 3v10M3 8h10',
  duplicate: 'M6 6h7v7H6zM3 10V3h7',
  remove: 'm4 4 8 8m0-8-8 8',
  drag: 'M3 6h10M3 10h10',
};

const buttons: Partial<UiComponents> = {
  Button: ({ variant, icon, ...props }) =>
    icon ? (
      <ActionIcon
        variant="subtle"
        color="gray"
        size={32}
        bg={props.disabled ? 'none' : undefined}
        title={props['aria-label']}
        {...props}
      >
        <svg aria-hidden width={16} height={16} fill="none" stroke="currentColor" strokeWidth={1.5}>
          <path d={ICONS[icon]} />
        </svg>
      </ActionIcon>
    ) : (
      <Button variant={VARIANTS[variant]} size={variant === 'quiet' ? 'compact-sm' : 'sm'} {...props} />
    ),
};

// 5. Tabs. The form keeps their state and handles their keys.
const layout: Partial<UiComponents> = {
  TabBar: ({ tabs }) => (
    <Tabs value={tabs.find(({ selected }) => selected)?.id}>
      <Tabs.List>
        {tabs.map(({ id, title, errors, tabProps }) => (
          <Tabs.Tab key={id} value={id} {...tabProps}>
            {title}{' '}
            {errors && (
              <Badge component="span" circle color="red.9" role="img" aria-label={errors.text}>
                {errors.count}
              </Badge>
            )}
          </Tabs.Tab>
        ))}
      </Tabs.List>
    </Tabs>
  ),
};

export const theme: Theme = { uiComponents: { ...shells, ...boxes, ...toggles, ...buttons, ...layout } };
