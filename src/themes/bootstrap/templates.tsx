'use client';
import type { ReactNode } from 'react';
import type { HelpProps, MessageProps } from '../../widgets/templates/index.js';
import type { DialogProps } from '../../widgets/templates/list.js';
import type { SegmentProps, SliderProps } from '../../widgets/templates/widgets.js';
import { markPlain } from '../../widgets/unfold.js';
import { joinClasses } from '../../widgets/view.js';
import { NativeDialog } from '../default/lists.js';
import { widgetTemplates as shared } from '../default/widgets.js';
import { OWN_COLORS, OVERLAY } from '../shell.js';
import { textColor } from './controls.js';
import * as plain from '../default/templates.js';

export function Help(props: HelpProps): ReactNode {
  return plain.Help({ ...props, className: joinClasses('form-text', props.className) });
}

export function Message(props: MessageProps): ReactNode {
  const look = props.status === 'error' ? 'invalid-feedback d-block' : 'form-text';
  return plain.Message({ ...props, className: joinClasses(props.messages.length && look, props.className) });
}

markPlain(Message);

const BUTTON_INPUT = { ...OVERLAY, clip: 'auto', pointerEvents: 'auto' } as const;

export function Segment(props: SegmentProps): ReactNode {
  const { look, inputProps, label, description } = props;
  if (look !== 'buttons') return <shared.Segment {...props} />;
  const { id } = inputProps;
  return (
    <div className="position-relative d-flex align-self-stretch">
      <input {...inputProps} className="btn-check" style={BUTTON_INPUT} />
      <div
        className="btn btn-outline-primary"
        style={{ ...textColor('link-color'), ...(inputProps.checked && OWN_COLORS) }}
      >
        <label htmlFor={id}>{label}</label>
        {description && (
          <div id={`${id}-description`} className="small">
            {description}
          </div>
        )}
      </div>
    </div>
  );
}

export function Slider({ inputProps, ...props }: SliderProps): ReactNode {
  const className = joinClasses('form-range', props.blank && 'opacity-50', inputProps.className);
  return (
    <shared.Slider
      {...props}
      inputProps={{ ...inputProps, className, style: { ...OWN_COLORS, ...inputProps.style } }}
    />
  );
}

/** The browser's dialog keeps focus inside itself, so Bootstrap's script is not needed. */
export function Dialog(props: DialogProps): ReactNode {
  const { id, role, title, actions, children } = props;
  return (
    <NativeDialog
      {...props}
      className="modal d-block mw-100 mh-100 m-0 p-0 border-0 bg-black bg-opacity-50 text-body"
    >
      <div className={joinClasses('modal-dialog', role === 'alertdialog' && 'modal-dialog-centered')}>
        <div className="modal-content">
          <div className={joinClasses('modal-header', !children && 'border-0')}>
            <h2 id={`${id}-title`} className="modal-title fs-5">
              {title}
            </h2>
          </div>
          {children && <div className="modal-body">{children}</div>}
          <div className="modal-footer">{actions}</div>
        </div>
      </div>
    </NativeDialog>
  );
}
