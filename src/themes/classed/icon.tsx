import type { ReactNode } from 'react';
import { ICON_PATHS } from '../icon-paths.js';

export const icon = (name: keyof typeof ICON_PATHS, className?: string): ReactNode => (
  <svg
    aria-hidden
    className={className}
    width={16}
    height={16}
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth={1.4}
    strokeLinecap="round"
    strokeLinejoin="round"
  >
    <path d={ICON_PATHS[name]} />
  </svg>
);
