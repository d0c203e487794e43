'use client';
import { createContext, useContext, useState } from 'react';
import type { ChangeEvent, ComponentType, CSSProperties, FocusEvent, ReactNode } from 'react';
import type { Choice } from '../../widgets/contract.js';
import { groupChoices } from '../../widgets/native-options.js';
import type { SelectProps, ToggleProps, UiComponents } from '../../widgets/templates/index.js';
import type { DialogProps } from '../../widgets/templates/list.js';
import type { OptionsProps } from '../../widgets/templates/widgets.js';
import { joinClasses, useView } from '../../widgets/view.js';
import { Dialog as PlainDialog } from '../default/lists.js';
import { widgetTemplates as shared } from '../default/widgets.js';
import type { Part, PartsIn } from './parts.js';
import * as native from './native.js';

// Radix's controls are buttons that need scripts. So native ones stand in while the form posts without any.

/** Radix's own hidden input has no id, so it would keep its old name when its row moves. */
const posted = ({ id, name, disabled }: ToggleProps | SelectProps, value: ToggleProps['value']) => (
  <input type="hidden" id={`${id}-posted`} {...{ name, disabled, value }} />
);

/** On a reset, Radix reports the value that it was mounted with, over the one that the form resets to. */
const isReset = () => window.event?.type === 'reset';

export const toggleOf = (
  Own: Part,
  Native: ComponentType<ToggleProps>,
  look: string,
): ComponentType<ToggleProps> =>
  function Toggle(props: ToggleProps): ReactNode {
    if (useView().posts) return <Native {...props} />;
    const { name: _name, onChange, className, ...attributes } = props;
    const report = (checked: unknown) => {
      const target = { checked: checked === true, value: props.value };
      if (!isReset()) onChange?.({ target, currentTarget: target } as ChangeEvent<HTMLInputElement>);
    };
    return (
      <>
        <Own {...attributes} className={joinClasses(look, className)} onCheckedChange={report} />
        {props.checked && posted(props, props.value)}
      </>
    );
  };

const InRadioGroup = /* @__PURE__ */ createContext(false);

export function radiosOf({
  RadioGroup,
  RadioGroupItem,
}: PartsIn<'radioGroup'>): Pick<UiComponents, 'Options' | 'Radio'> {
  function Options(props: OptionsProps): ReactNode {
    const { rootProps, look, columns, selection, actions, children } = props;
    const { posts, locale } = useView();
    if (posts || !selection || look !== 'list') return <shared.Options {...props} />;
    return (
      <RadioGroup
        {...rootProps}
        className={joinClasses('fw-options fw-options-list', rootProps.className)}
        style={{ ...rootProps.style, '--_columns': columns } as CSSProperties}
        dir={locale.dir}
        value={selection.token}
        onValueChange={(token: string) => isReset() || selection.onChange(token)}
      >
        <InRadioGroup.Provider value>{children}</InRadioGroup.Provider>
        {actions}
      </RadioGroup>
    );
  }
  function Radio(props: ToggleProps): ReactNode {
    if (!useContext(InRadioGroup)) return <native.Radio {...props} />;
    const { name: _name, onChange: _onChange, checked, className, ...attributes } = props;
    return (
      <>
        <RadioGroupItem {...attributes} className={joinClasses('mt-1', className)} />
        {checked && posted(props, props.value)}
      </>
    );
  }
  return { Options, Radio };
}

const InDialog = /* @__PURE__ */ createContext(false);

/** Radix puts a select's list at the end of the page, which a modal dialog covers. */
const Dialog = (props: DialogProps): ReactNode => (
  <InDialog.Provider value>
    <PlainDialog {...props} />
  </InDialog.Provider>
);

/** Radix allows no item whose value is empty. No choice has this token. */
const BLANK = '~blank';

/** Focus that moves into the open list has not left the field. */
const stay = (event: FocusEvent) => event.stopPropagation();

export function selectOf(parts: PartsIn<'select'>): Pick<UiComponents, 'Select' | 'Dialog'> {
  const {
    Select: Root,
    SelectContent,
    SelectGroup,
    SelectItem,
    SelectLabel,
    SelectTrigger,
    SelectValue,
  } = parts;
  const toItem = ({ token, label, disabled }: Choice) => (
    <SelectItem key={token} value={token} disabled={disabled}>
      {label}
    </SelectItem>
  );
  function Select(props: SelectProps): ReactNode {
    const { posts, locale } = useView();
    const [open, setOpen] = useState(false);
    if (useContext(InDialog) || posts) return <native.Select {...props} />;
    const {
      status: _status,
      name: _name,
      choices,
      value,
      onChange,
      clearable,
      placeholder,
      readOnly,
      disabled,
      autoComplete,
      className,
      ...attributes
    } = props;
    return (
      <div className="relative">
        <Root
          {...{ value, open, disabled, autoComplete }}
          dir={locale.dir}
          onOpenChange={(opens: boolean) => setOpen(opens && !readOnly)}
          // While its items change, Radix reports a blank that nobody chose.
          onValueChange={(token: string) => token && !isReset() && onChange(token === BLANK ? '' : token)}
        >
          <SelectTrigger
            {...attributes}
            aria-readonly={readOnly}
            className={joinClasses('w-full', className)}
            onBlur={(event: FocusEvent) => event.currentTarget.ariaExpanded === 'true' && stay(event)}
          >
            <SelectValue placeholder={placeholder}>
              {choices.find(({ token }) => token === value)?.label}
            </SelectValue>
          </SelectTrigger>
          <SelectContent aria-labelledby={`${props.id}-label`} onBlur={stay}>
            {clearable && value && (
              <SelectItem value={BLANK} className="text-muted-foreground">
                {placeholder}
              </SelectItem>
            )}
            {groupChoices(choices).map(([group, members]) =>
              group === undefined ? (
                members.map(toItem)
              ) : (
                <SelectGroup key={group}>
                  <SelectLabel>{group}</SelectLabel>
                  {members.map(toItem)}
                </SelectGroup>
              ),
            )}
          </SelectContent>
        </Root>
        {posted(props, value)}
      </div>
    );
  }
  return { Select, Dialog };
}
