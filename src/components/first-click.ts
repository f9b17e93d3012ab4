import type { MouseEvent } from 'react';

/** Ignores the second click of a double click. In a list it would land on the row that has moved up. */
export const onFirstClick =
  (act: () => unknown) =>
  ({ detail }: MouseEvent): void => {
    if (detail < 2) act();
  };
