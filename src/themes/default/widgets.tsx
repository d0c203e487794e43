'use client';
import type { CSSProperties, ReactNode } from 'react';
import type { OptionProps } from '../../widgets/templates/index.js';
import type {
  ChipProps,
  ClusterProps,
  DropZoneProps,
  FileItemProps,
  ListboxOption,
  ListboxProps,
  OptionsProps,
  SegmentProps,
  SliderProps,
  WidgetTemplates,
} from '../../widgets/templates/widgets.js';
import { joinClasses } from '../../widgets/view.js';
import { Button, toggle } from './controls.js';

const note = (text: ReactNode, id?: string) =>
  text && (
    <div id={id} className="fw-description">
      {text}
    </div>
  );

const heading = (text: string | undefined) =>
  text && (
    <div className="fw-options-title" aria-hidden>
      {text}
    </div>
  );

export const Radio = toggle('radio', 'fw-toggle');

export function Option({ id, control, label, description, children }: OptionProps): ReactNode {
  return (
    <div className="fw-inline">
      {control}
      <label htmlFor={id}>{label}</label>
      {description && (
        <div id={`${id}-description`} className="fw-description">
          {description}
        </div>
      )}
      {children && <div className="fw-option-content">{children}</div>}
    </div>
  );
}

function Options({ rootProps, look, columns, title, actions, children }: OptionsProps): ReactNode {
  return (
    <div
      {...rootProps}
      className={joinClasses(`fw-options fw-options-${look}`, rootProps.className)}
      style={{ ...rootProps.style, '--_columns': columns } as CSSProperties}
    >
      {heading(title)}
      {children}
      {actions}
    </div>
  );
}

function Segment({ look, inputProps, label, description, on, color }: SegmentProps): ReactNode {
  return (
    <div
      className={`fw-segment fw-segment-${look}`}
      data-on={on || undefined}
      style={{ backgroundColor: color }}
    >
      <input {...inputProps} title={color && label} />
      <label htmlFor={inputProps.id}>{label}</label>
      {note(description, `${inputProps.id}-description`)}
    </div>
  );
}

function Slider({ inputProps, blank, prefix, children }: SliderProps): ReactNode {
  return (
    <div className="fw-range" data-blank={blank || undefined}>
      {prefix}
      <input {...inputProps} />
      <div className="fw-help">{children}</div>
    </div>
  );
}

function Cluster({ rootProps, kind, children }: ClusterProps): ReactNode {
  return (
    <div {...rootProps} className={joinClasses(`fw-${kind}`, rootProps?.className)}>
      {children}
    </div>
  );
}

function Chip({ label, removeProps }: ChipProps): ReactNode {
  return (
    <span className="fw-chip">
      {label}
      {removeProps && <Button type="button" variant="quiet" icon="remove" {...removeProps} />}
    </span>
  );
}

const toOption = ({ key, optionProps, label, description, active, chosen }: ListboxOption) => (
  <div key={key} {...optionProps} data-active={active || undefined} data-chosen={chosen || undefined}>
    {label}
    {note(description)}
  </div>
);

function Listbox({ open, listProps, groups, note: footer, children }: ListboxProps): ReactNode {
  return (
    <div className="fw-combobox">
      {children}
      <div className="fw-popup" hidden={!open}>
        <div {...listProps}>
          {groups.map(({ name, options }) =>
            name ? (
              <div key={name} role="group" aria-label={name}>
                {heading(name)}
                {options.map(toOption)}
              </div>
            ) : (
              options.map(toOption)
            ),
          )}
        </div>
        {footer}
      </div>
    </div>
  );
}

function DropZone({ rootProps, inputProps, active, prompt, limits, avatar }: DropZoneProps): ReactNode {
  return (
    <div {...rootProps} className="fw-drop" data-active={active || undefined}>
      <input {...inputProps} />
      {avatar && <div className="fw-avatar">{avatar}</div>}
      <div>
        <span aria-hidden>{prompt}</span>
        {note(limits, `${inputProps.id}-limits`)}
      </div>
    </div>
  );
}

function FileItem({ name, detail, failed, preview, progressProps, actions }: FileItemProps): ReactNode {
  return (
    <div className="fw-file-item" data-failed={failed || undefined}>
      {preview}
      <div>
        <div>{name}</div>
        {note(detail)}
        {progressProps && <progress {...progressProps} />}
      </div>
      {actions}
    </div>
  );
}

export const widgetTemplates: WidgetTemplates = {
  Options,
  Segment,
  Slider,
  Cluster,
  Chip,
  Listbox,
  DropZone,
  FileItem,
};
