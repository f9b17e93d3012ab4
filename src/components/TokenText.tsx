import { Fragment } from 'react';

const PARTS = ['header', 'payload', 'signature'];

export const partAt = (index: number) => PARTS[index] ?? 'payload';

/** The token's parts, each in its colour. Its text is exactly the token. */
export function TokenText({ token }: { token: string }) {
  const segments = token.split('.', 6);
  const rest = token.slice(segments.join('.').length);
  return (
    <>
      {segments.map((segment, index) => (
        <Fragment key={index}>
          {index > 0 && '.'}
          <span data-part={partAt(index)}>{segment}</span>
        </Fragment>
      ))}
      {rest}
    </>
  );
}
