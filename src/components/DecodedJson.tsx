import Typography from '@mui/material/Typography';
import { memo } from 'react';
import { capitalise } from '@/core/basics/words';
import { Code } from './CodeBlock';
import { CopyButton } from './CopyButton';
import { Spread } from './layout';

interface Props {
  name: 'header' | 'payload';
  text: string;
  /** Marks the whole part, or the line of one member. */
  marked?: true | string;
}

function markMember(text: string, member: string) {
  const start = text.indexOf(`\n  ${JSON.stringify(member)}:`) + 1;
  const end = text.indexOf('\n', start);
  if (start === 0 || end < 0) return text;
  return (
    <>
      {text.slice(0, start)}
      <span data-marked>{text.slice(start, end)}</span>
      {text.slice(end)}
    </>
  );
}

/** A token's header or payload. */
export const DecodedJson = memo(function DecodedJson({ name, text, marked }: Props) {
  if (text === '') return null;
  return (
    <div>
      <Spread>
        <Typography variant="h3" component="h2" data-part={name}>
          {capitalise(name)}
        </Typography>
        <CopyButton text={text} title={`Copy the ${name}`} />
      </Spread>
      <Code data-testid={`${name}-json`} data-marked={marked === true}>
        {typeof marked === 'string' ? markMember(text, marked) : text}
      </Code>
    </div>
  );
});
