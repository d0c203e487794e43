import type { ButtonIcon } from '../widgets/templates/index.js';

/** Outlines on a grid of 16, for kits whose icons are a package of their own. */
export const ICON_PATHS: Record<ButtonIcon | 'expand' | 'close' | 'check' | 'upload', string> = {
  moveUp: 'M8 13V3M4 7l4-4 4 4',
  moveDown: 'M8 3v10M4 9l4 4 4-4',
  insert: 'M2.5 2.5h11M8 6v8M4 10h8',
  duplicate: 'M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1',
  remove: 'M2.5 4h11M6 4V2.5h4V4M4 4l.6 9.5h6.8L12 4M6.7 7v4M9.3 7v4',
  drag: 'M3 6h10M3 10h10',
  expand: 'm3.5 6 4.5 4.5L12.5 6',
  close: 'm4 4 8 8m0-8-8 8',
  check: 'm3 8.5 3.5 3.5 6.5-7.5',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M2.5 10.5v3h11v-3',
};
