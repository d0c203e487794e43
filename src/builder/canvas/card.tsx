'use client';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { isComposing } from '../../dom/keys.js';
import { nudge } from '../actions.js';
import { useBuilder } from '../context.js';
import { slotAt } from '../edits/layout.js';
import { placeOf } from '../edits/structure.js';
import type { Item } from '../edits/structure.js';
import { Icon } from '../icon.js';
import { useDraggable, useDropTarget } from './dragging.js';
import { Tools } from './tools.js';

export interface Badge {
  text: string;
  tone?: 'logic' | 'warning';
}

export function Badges({ badges }: { badges: readonly Badge[] }): ReactNode {
  return badges.map(({ text, tone }) => (
    <span key={text} className="fw-builder-badge" data-tone={tone}>
      {text}
    </span>
  ));
}

function Handle({ item, name, isSelected }: Pick<CardProps, 'item' | 'name' | 'isSelected'>): ReactNode {
  const builder = useBuilder();
  const ref = useDraggable({ item });
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    nudge(builder, item, event.key === 'ArrowUp' ? -1 : 1, 'handle');
  };
  return (
    <button
      ref={ref}
      type="button"
      className="fw-builder-handle"
      data-part="handle"
      aria-label={builder.m.moveItem(name)}
      title={builder.m.moveHint}
      tabIndex={isSelected ? 0 : -1}
      onKeyDown={onKeyDown}
    >
      <Icon name="drag" />
    </button>
  );
}

interface CardProps {
  item: Item;
  name: string;
  kind: string;
  kindName: string;
  isSelected: boolean;
  /** The box in which its label is edited. */
  label?: ReactNode;
  badges?: readonly Badge[];
  children?: ReactNode;
}

/** The frame of a question or a block on the canvas. */
export function Card({
  item,
  name,
  kind,
  kindName,
  isSelected,
  label,
  badges = [],
  children,
}: CardProps): ReactNode {
  const { session } = useBuilder();
  const ref = useDropTarget((doc, edge) => {
    const place = placeOf(doc, item);
    return place && { holder: place.holder.trail, ...slotAt(place.at, Number(edge === 'after')) };
  });
  const select = ({ target }: SyntheticEvent) => {
    const element = target as Element;
    if (element.closest('.fw-builder-card') === ref.current && !element.closest('.fw-builder-extend'))
      session.select(item);
  };
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- It hears focus from its controls.
    <div
      ref={ref}
      role="group"
      aria-label={name}
      aria-current={isSelected || undefined}
      className="fw-builder-card"
      data-kind={kind}
      data-block={item.at && ''}
      // A click on any part of the card focuses it, which selects it.
      tabIndex={-1}
      onFocus={select}
    >
      <div className="fw-builder-head">
        {kind !== 'variant' && <Handle item={item} name={name} isSelected={isSelected} />}
        <div className="fw-builder-title">
          {label}
          <div className="fw-builder-meta">
            {label ? (
              <span className="fw-builder-kind">
                <Icon name={kind} />
                {kindName}
              </span>
            ) : (
              <button type="button" className="fw-builder-kind" data-part="label">
                <Icon name={kind} />
                {kindName}
              </button>
            )}
            <Badges badges={badges} />
          </div>
        </div>
        {isSelected && <Tools item={item} />}
      </div>
      {children}
    </div>
  );
}

const asOneLine = (text: string) =>
  text
    .split(/[\r\n]/)
    .filter(Boolean)
    .join(' ');

interface LabelBoxProps {
  name: string;
  value: string;
  placeholder?: string;
  /** Enter starts a new line. */
  takesLines?: boolean;
  onChange: (text: string) => void;
  onDone?: () => void;
}

/** A text area, so that a long text can be read in full. An input would also drop the line breaks that one has. */
export function LabelBox({
  name,
  value,
  placeholder,
  takesLines,
  onChange,
  onDone,
}: LabelBoxProps): ReactNode {
  const onKeyDown = (event: KeyboardEvent) => {
    if (takesLines || event.key !== 'Enter' || isComposing(event.nativeEvent)) return;
    event.preventDefault();
    onDone?.();
  };
  const keepsLines = takesLines || value.includes('\n');
  return (
    <div className="fw-builder-label-frame" data-text={value || placeholder}>
      {' '}
      <textarea
        rows={1}
        className="fw-builder-label"
        data-part="label"
        // An empty box would run from left to right, whatever its placeholder says.
        dir={value ? 'auto' : undefined}
        autoComplete="off"
        aria-label={name}
        value={value}
        placeholder={placeholder}
        onChange={(event) => onChange(keepsLines ? event.target.value : asOneLine(event.target.value))}
        onBlur={onDone}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
