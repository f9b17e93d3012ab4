import { Fragment } from 'react';

const PARTS = ['header', 'payload', 'signature'];

/** The token's parts, each in its colour. Its text is exactly the token. */
export function TokenText({ token }: { token: string }) {
  const segments = token.split('.', 6);
  const rest = token.slice(segments.join('.').length);
  return (
    <>
      {segments.map((segment, index) => (
        <Fragment key={index}>
          {index > 0 && '.'}
          <span data-part={PARTS[index] ?? 'payload'}>{segment}</span>
        </Fragment>
      ))}
      {rest}
    </>
  );
}
