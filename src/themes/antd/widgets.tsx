'use client';
import { Button, Flex, Progress, Radio, Rate, Slider as AntSlider, Tag, theme, Typography } from 'antd';
import { useRef } from 'react';
import type { HTMLAttributes, ReactNode } from 'react';
import type { InputProps } from '../../widgets/contract.js';
import { useCommit } from '../../widgets/hooks.js';
import { posted } from '../../widgets/posted.js';
import type {
  ChipProps,
  FileItemProps,
  OptionsProps,
  SegmentProps,
  SliderProps,
} from '../../widgets/templates/widgets.js';
import { widgetTemplates as plain } from '../default/widgets.js';
import { CHOSEN, OVERLAY, OWN_COLORS } from '../shell.js';
import { setAttributes } from './attributes.js';
import { toggleProps } from './controls.js';
import { Icon } from './look.js';

/** Radio buttons join up when they are siblings, with nothing else beside them. */
export function Options(props: OptionsProps): ReactNode {
  const { look, rootProps, children } = props;
  if (look !== 'buttons') return <plain.Options {...props} />;
  const joined = rootProps.role === 'radiogroup';
  return (
    <plain.Options {...props}>
      <Flex wrap style={{ rowGap: 4, columnGap: joined ? 0 : 8 }}>
        {children}
      </Flex>
    </plain.Options>
  );
}

export function Segment(props: SegmentProps): ReactNode {
  const { look, inputProps, label, description, on } = props;
  const { type, ...attributes } = inputProps;
  const { disabled } = inputProps;
  // Ant Design's buttons have room for one line.
  if (look === 'swatches' || description) return <plain.Segment {...props} />;
  if (look === 'buttons' && type === 'radio') {
    return (
      <Radio.Button {...toggleProps(attributes)} style={{ margin: 0, marginInlineEnd: -1 }}>
        <span style={on ? CHOSEN : undefined}>{label}</span>
      </Radio.Button>
    );
  }
  // The native input lies over the drawing. It takes the clicks and the keys, and posts the value.
  return (
    <div className="fw-segment" style={{ position: 'relative', display: 'flex' }}>
      <input {...inputProps} aria-label={label} style={OVERLAY} />
      {look === 'stars' ? (
        <Rate aria-hidden disabled count={1} value={+on} style={{ padding: 4, ...OWN_COLORS }} />
      ) : (
        <Button
          aria-hidden
          tabIndex={-1}
          disabled={disabled}
          variant="outlined"
          color={on ? 'primary' : 'default'}
          icon={on && <Icon name="check" />}
        >
          {label}
        </Button>
      )}
    </div>
  );
}

export function Slider({ inputProps, onChange, blank, prefix, children }: SliderProps): ReactNode {
  const { id, min, max, step, value, disabled, className, autoFocus, onClick, onKeyDown } = inputProps;
  const { token } = theme.useToken();
  const root = useRef<HTMLElement>(null);
  // Ant Design has no props for these attributes of the handle.
  useCommit(() => {
    setAttributes(root.current?.querySelector('[role=slider]'), {
      id,
      'aria-describedby': inputProps['aria-describedby'],
      'aria-invalid': inputProps['aria-invalid'],
      'aria-readonly': inputProps['aria-readonly'],
    });
  });
  return (
    <Flex ref={root} gap="small" align="center" {...({ onClick, onKeyDown } as HTMLAttributes<HTMLElement>)}>
      {prefix}
      <AntSlider
        {...{ disabled, className, autoFocus, onChange }}
        min={Number(min)}
        max={Number(max)}
        step={Number(step) || null}
        value={Number(value)}
        tooltip={{ formatter: null }}
        ariaLabelledByForHandle={`${id}-label`}
        style={{ flex: 1, ...OWN_COLORS }}
        styles={{
          rail: inputProps['aria-invalid'] ? { background: token.colorErrorBorder } : undefined,
          handle: blank ? { filter: 'grayscale(1)' } : undefined,
        }}
      />
      <div style={{ minWidth: '2em', color: token.colorTextSecondary, textAlign: 'end' }}>{children}</div>
      {posted(inputProps as InputProps, [blank ? '' : String(value)])}
    </Flex>
  );
}

/** A tag's own close icon is no button, and has no name. */
export function Chip({ label, removeProps }: ChipProps): ReactNode {
  return (
    <Tag
      style={{
        display: 'inline-flex',
        alignItems: 'center',
        minHeight: 24,
        fontSize: '1em',
        whiteSpace: 'normal',
      }}
    >
      {label}
      {removeProps && (
        <Button
          {...removeProps}
          type="text"
          size="small"
          icon={<Icon name="close" style={{ fontSize: 11 }} />}
          style={{ marginInline: '2px -7px' }}
        />
      )}
    </Tag>
  );
}

export function FileItem({
  name,
  detail,
  failed,
  preview,
  progressProps,
  actions,
}: FileItemProps): ReactNode {
  const { token } = theme.useToken();
  const border = `${token.lineWidth}px solid ${failed ? token.colorError : token.colorBorder}`;
  return (
    <Flex
      gap="small"
      align="center"
      style={{
        marginTop: token.marginXS,
        paddingBlock: token.paddingXS,
        paddingInline: token.controlPaddingHorizontal,
        border,
        borderRadius: token.borderRadiusLG,
      }}
    >
      {preview}
      <div style={{ flex: 1, minWidth: 0 }}>
        <div>{name}</div>
        {detail && (
          <Typography.Text style={{ color: failed ? token.colorError : token.colorTextSecondary }}>
            {detail}
          </Typography.Text>
        )}
        {progressProps && (
          <Progress
            aria-label={progressProps['aria-label']}
            size="small"
            showInfo={false}
            status="active"
            percent={Math.round((progressProps.value ?? 0) * 100)}
          />
        )}
      </div>
      {actions}
    </Flex>
  );
}
