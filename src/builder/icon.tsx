import type { ReactNode } from 'react';
import { readKey } from '../util/objects.js';
import { asText } from './edits/json.js';

const FRAME = 'M2.5 2.5h11v11h-11z';
const RING = 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2z';
const BOX = 'M1.5 4.5h13v7h-13z';
const CALENDAR = 'M2.5 3.5h11v10h-11zM2.5 6.5h11M5.5 2v2M10.5 2v2';

const PATHS = {
  text: 'M2.5 6h11M2.5 10h6',
  textarea: 'M2.5 3.5h11M2.5 6.5h11M2.5 9.5h11M2.5 12.5h6',
  email: 'M2 3.5h12v9H2zM2 4l6 5 6-5',
  tel: 'M4.5 1.5h7v13h-7zM7 12h2',
  url: 'M6.5 9.5l3-3M7 4.5l1-1a3 3 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3 3 0 0 1 3.5 8l1-1',
  password: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  tags: 'M2 2h5.5L14 8.5 8.5 14 2 7.5zM5 5h.01',
  radio: `${RING}M8 6.5a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0-3z`,
  checkboxGroup: 'M2 4.5l1.5 1.5L6 3M2 11.5L3.5 13 6 10M9 4.5h5M9 11.5h5',
  select: `${BOX}M9 7.3l1.5 1.5L12 7.3`,
  multiSelect: `${BOX}M4 8h2M8.5 8h2`,
  combobox: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5L14 14',
  toggleGroup: `${BOX}M6 4.5v7M10 4.5v7`,
  checkbox: `${FRAME}M5.5 8l2 2 3-4`,
  switch: 'M5 4.5h6a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7zM11 7v2',
  number: 'M6.5 2.5l-1 11M10.5 2.5l-1 11M3 6h10.5M2.5 10H13',
  currency: `${BOX}M8 7v2M4 8h.01M12 8h.01`,
  decimal: 'M3 5.5L4.5 4v8M7.5 12h.01M10 4h3.5v8H10z',
  range: 'M1.5 8H8M12 8h2.5M10 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  rating: 'M8 2l1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5z',
  date: CALENDAR,
  time: `${RING}M8 5v3l2 1.5`,
  datetime: `${CALENDAR}M8 8.5v2h2`,
  dateRange: `${CALENDAR}M5.5 10h5`,
  duration: 'M4 2h8M4 14h8M5 2v2.5l6 7V14M11 2v2.5l-6 7V14',
  durationText: `${BOX}M4.5 6.5v3M7.5 6.5v3M7.5 8h2v1.5`,
  file: 'M3.5 1.5H9L12.5 5v9.5h-9zM9 1.5V5h3.5',
  image: `${FRAME}M2.5 11.5l3.5-3.5 5.5 5.5M10.5 5.5h.01`,
  avatar: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM3 14a5 4 0 0 1 10 0',
  color: 'M8 2l3.5 5a4.3 4.3 0 1 1-7 0z',
  code: 'M5.5 4.5L2 8l3.5 3.5M10.5 4.5L14 8l-3.5 3.5',
  json: 'M6 2.5H4.5v4L3 8l1.5 1.5v4H6M10 2.5h1.5v4L13 8l-1.5 1.5v4H10',
  object: `${FRAME}M5.5 6h5M5.5 10h5`,
  list: 'M2.5 2.5h11v4h-11zM2.5 9.5h11v4h-11z',
  either: 'M8 14V8L3.5 3.5M8 8l4.5-4.5M3 6.5V3h3.5M13 6.5V3H9.5',
  variant: 'M4 2v7h9M10 6l3 3-3 3',
  row: `${FRAME}M8 2.5v11`,
  group: `${FRAME}M2.5 6h11`,
  tabs: 'M2 13V3h5.5v3H14v7zM10 3h4',
  tab: 'M2 13V3h5.5v3H14v7z',
  steps: 'M2 13h4V9h4V5h4V2',
  step: 'M2.5 8h10M9 4.5L12.5 8 9 11.5',
  content: 'M3 3h10M8 3v10M6 13h4',
  kept: 'M8 2l5 2v4c0 3-2 5-5 6-3-1-5-3-5-6V4z',
  own: 'M8 2l5.5 3v6L8 14l-5.5-3V5zM2.5 5L8 8l5.5-3M8 8v6',
  drag: 'M6 3.5h.01M10 3.5h.01M6 8h.01M10 8h.01M6 12.5h.01M10 12.5h.01',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  moveTo: 'M2 8h8M7 5l3 3-3 3M13.5 3v10',
  duplicate: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  remove: 'M2.5 4h11M6 4V2.5h4V4M4 4l.6 9.5h6.8L12 4',
  settings: 'M2 5h12M2 11h12M6 3v4M10 9v4',
  undo: 'M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  add: 'M8 3v10M3 8h10',
  preview:
    'M1.5 8C3 5 5.3 3.5 8 3.5S13 5 14.5 8C13 11 10.7 12.5 8 12.5S3 11 1.5 8zM8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
};

/** A name without a drawing is one of the app's own widgets. */
export function Icon({ name }: { name: string }): ReactNode {
  return (
    <svg className="fw-builder-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden>
      <path d={asText(readKey(PATHS, name)) ?? PATHS.own} />
    </svg>
  );
}

interface IconButtonProps {
  icon: keyof typeof PATHS;
  label: string;
  onClick: () => void;
  'aria-expanded'?: boolean;
  'aria-disabled'?: boolean;
}

export function IconButton({ icon, label, ...props }: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="fw-builder-tool"
      data-part={icon}
      aria-label={label}
      title={label}
      {...props}
    >
      <Icon name={icon} />
    </button>
  );
}
