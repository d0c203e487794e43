'use client';
import { Component, isValidElement } from 'react';
import type { ReactNode } from 'react';
import type { OwnWidgetProps } from './view.js';

interface Props {
  fallback: ReactNode;
  /** When it changes, the widget gets another try. */
  attempt: unknown;
  onError: (error: unknown) => void;
  children: ReactNode;
}

class Boundary extends Component<Props, { failed: boolean; attempt?: unknown }> {
  state = { failed: false };

  static getDerivedStateFromProps({ attempt }: Props, state: Boundary['state'] & { attempt?: unknown }) {
    return attempt === state.attempt ? null : { failed: false, attempt };
  }

  static getDerivedStateFromError() {
    return { failed: true };
  }

  componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

/** Keeps a widget that throws from taking the form with it. */
export function guard(
  control: ReactNode,
  { ui, inputProps, messages, field, view }: OwnWidgetProps,
): ReactNode {
  const fallback = (
    <div id={inputProps.id} role="alert">
      <ui.Help kind="help">{messages.widgetFailed}</ui.Help>
    </div>
  );
  return (
    <Boundary fallback={fallback} attempt={field.version} onError={view.report}>
      {control}
    </Boundary>
  );
}

/** The same for a component that the app gives as a label, a note or other content. Text needs no guard. */
export function contain(content: ReactNode, report: (error: unknown) => void): ReactNode {
  if (!content || typeof content !== 'object') return content;
  return (
    <Boundary fallback={null} attempt={isValidElement(content) && content.type} onError={report}>
      {content}
    </Boundary>
  );
}
