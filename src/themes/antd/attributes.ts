'use client';
import type { RefSelectProps } from 'antd';
import { useRef } from 'react';
import type { RefObject } from 'react';
import { useCommit } from '../../widgets/hooks.js';

/** For attributes of a control that Ant Design has no prop for, or would put on the wrong element. */
export function setAttributes(
  element: Element | null | undefined,
  attributes: Record<string, unknown>,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'string' || value === true) element?.setAttribute(name, String(value));
    else element?.removeAttribute(name);
  }
}

/** A ref for a `Select`. Version 5 would also put these attributes on its frame, where they are not allowed. */
export function useSelectRef(required: unknown, readOnly: unknown): RefObject<RefSelectProps | null> {
  const select = useRef<RefSelectProps>(null);
  useCommit(() => {
    const control = select.current?.nativeElement.querySelector('input');
    setAttributes(control, { 'aria-required': required, 'aria-readonly': readOnly });
  });
  return select;
}
