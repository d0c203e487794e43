'use client';
import { Component } from 'react';
import type { ReactNode } from 'react';

interface Props {
  fallback: ReactNode;
  /** When it changes, the widget gets another try. */
  attempt: unknown;
  onError: (error: unknown) => void;
  children: ReactNode;
}

/** Keeps a widget that throws from taking the form with it. */
export class Boundary extends Component<Props, { failed: boolean; attempt?: unknown }> {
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
