import type { ComponentType, ReactNode } from 'react';
import { useAsync } from './hooks/use-async';
import { LoadFailure } from './LoadFailure';

/**
 * A component whose code loads when it is first shown, along with MUI's theme.
 * Unlike `React.lazy`, it can try again after a failure.
 */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let loaded: { Component: ComponentType<Props>; Theme: ComponentType<{ children: ReactNode }> } | undefined;
  async function task() {
    const [Component, { Theme }] = await Promise.all([load(), import('./Theme')]);
    return (loaded = { Component, Theme });
  }
  return function OnDemand(props) {
    const { value = loaded, retry } = useAsync(task);
    if (!value) return retry ? <LoadFailure retry={retry} /> : <p className="muted">Loading…</p>;
    return (
      <value.Theme>
        <value.Component {...props} />
      </value.Theme>
    );
  };
}
