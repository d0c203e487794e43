'use client';
import { Component } from 'react';
import type { ReactNode } from 'react';
import { messageOf } from './edits/check.js';

export function Problem({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="alert" className="fw-builder-problem">
      {children}
    </p>
  );
}

interface GuardProps {
  /** When this changes, the children get another try. */
  resetBy: unknown;
  children: ReactNode;
}

/** A definition can be broken in ways that show only when it renders. That must not take the builder down. */
export class Guard extends Component<GuardProps, { problem?: string }> {
  override state: { problem?: string } = {};
  static getDerivedStateFromError = (error: unknown): { problem: string } => ({ problem: messageOf(error) });

  override componentDidUpdate({ resetBy }: GuardProps, { problem }: { problem?: string }): void {
    // oxlint-disable-next-line react/no-did-update-set-state -- It runs once for each change.
    if (problem !== undefined && resetBy !== this.props.resetBy) this.setState({ problem: undefined });
  }

  override render(): ReactNode {
    return this.state.problem === undefined ? this.props.children : <Problem>{this.state.problem}</Problem>;
  }
}
