import Button from '@mui/material/Button';
import { useState } from 'react';
import { Field } from '@/components/Field';
import { Notice } from '@/components/Notice';
import { readReply } from '@/core/oauth/replies';
import { useText } from '@/store/workspace';

export function OAuthReply({ vendor }: { vendor: string }) {
  const [text, setText] = useText('token_reply');
  const [isRevealed, setRevealed] = useState(false);
  const { problem, fields } = readReply(text);
  const holdsTokens = text.includes('_token');
  return (
    <>
      <Field
        label={`${vendor}’s reply`}
        rows={3}
        value={text}
        isMasked={holdsTokens && !isRevealed}
        placeholder="Paste what the request printed"
        onChange={({ target }) => setText(target.value)}
        actions={
          holdsTokens && (
            <Button onClick={() => setRevealed(!isRevealed)}>{isRevealed ? 'Hide the reply' : 'Show the reply'}</Button>
          )
        }
      />
      {text.trim() && (
        <Notice tone={problem ? 'error' : 'success'}>
          {problem ?? `It worked: ${vendor} took the assertion and gave an access token.`}
        </Notice>
      )}
      {fields.length > 0 && (
        <table>
          <tbody>
            {fields.map(({ name, value, meaning }) => (
              <tr key={name}>
                <th scope="row">
                  <code>{name}</code>
                </th>
                <td>{value}</td>
                <td className="muted">{meaning}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
