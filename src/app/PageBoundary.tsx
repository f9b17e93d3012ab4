import { Component, type ReactNode } from 'react';
import { Notice } from '@/components/Notice';
import { PlainButton } from '@/components/PlainButton';

/** A bug in one page must not blank the console, or cost the user what they typed on the others. */
export class PageBoundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <Notice tone="error" role="alert">
        <span>
          This page met a bug in the console. The other pages still work. If it happens again, choose “Clear
          everything”.
        </span>
        <span>
          <PlainButton variant="outlined" onClick={() => this.setState({ hasFailed: false })}>
            Try again
          </PlainButton>
        </span>
      </Notice>
    );
  }
}
