import Alert from '@mui/material/Alert';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableRow from '@mui/material/TableRow';
import { useState } from 'react';
import { Field } from '@/components/Field';
import { ShowButton } from '@/components/Icon';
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
        onChange={setText}
        actions={holdsTokens && <ShowButton what="the reply" isShown={isRevealed} onChange={setRevealed} />}
      />
      {text.trim() && (
        <Alert severity={problem ? 'error' : 'success'}>
          {problem ?? `It worked: ${vendor} accepted the assertion and returned an access token.`}
        </Alert>
      )}
      {fields.length > 0 && (
        <Table>
          <TableBody>
            {fields.map(({ name, value, meaning }) => (
              <TableRow key={name}>
                <TableCell component="th" scope="row">
                  <code>{name}</code>
                </TableCell>
                <TableCell>{value}</TableCell>
                <TableCell>{meaning}</TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      )}
    </>
  );
}
