import Button from '@mui/material/Button';
import { useRef } from 'react';
import { Choice } from '@/components/Choice';
import { Code } from '@/components/CodeBlock';
import { Field } from '@/components/Field';
import { bytesOf, DropZone, FileButton } from '@/components/FileInput';
import { TokenText } from '@/components/TokenText';
import { LIMITS } from '@/core/basics/limits';
import { decodeTextFile } from '@/core/basics/text-file';
import { placeOfChosen } from '@/core/inspect/decode-paste';
import { MOST_CHOICES } from '@/core/paste/read-paste';
import { whileReading } from '@/store/file-reads';
import { chooseToken, editText, openText, replaceInspector } from '@/store/inspector';
import { updateInspector } from '@/store/workspace';
import type { Inspection } from './use-inspection';

/** Beyond this, laying the text out twice to colour it would be felt. */
const MOST_COLOURED = 20_000;

function TokenChoice({ inspection: { input, tokens, typeNameOf } }: { inspection: Inspection }) {
  const options = tokens.map(
    ({ text }, index) =>
      [String(index), `${index + 1}. ${typeNameOf?.(text) ?? 'A token'}, ending …${text.slice(-6)}`] as const,
  );
  const label =
    tokens.length === MOST_CHOICES
      ? `The first ${MOST_CHOICES} tokens (Scan lists all)`
      : `${tokens.length} tokens found`;
  return (
    <Choice
      label={label}
      value={String(placeOfChosen(input, tokens))}
      options={options}
      onChange={(index) => chooseToken(tokens[Number(index)]?.text ?? '')}
    />
  );
}

export function TokenField({ inspection }: { inspection: Inspection }) {
  const { input, tokens } = inspection;
  const field = useRef<HTMLTextAreaElement>(null);
  const { text } = input;
  function clear() {
    replaceInspector({ text: '' }, undefined, 'The token field was cleared.');
    field.current?.focus();
  }
  const onFile = (file: File) =>
    void whileReading(async () => {
      if (file.size > LIMITS.paste) updateInspector({ refusedFileSize: file.size });
      else openText(decodeTextFile(await bytesOf(file)));
    });

  const token = tokens[placeOfChosen(input, tokens)]?.text;
  const at = token === undefined || text.length > MOST_COLOURED ? -1 : text.indexOf(token);
  const coloured = token !== undefined && at >= 0 && (
    <>
      {text.slice(0, at)}
      <TokenText token={token} />
      {text.slice(at + token.length)}
    </>
  );
  return (
    <DropZone onFile={onFile}>
      <Field
        label="Token"
        rows={7}
        inputRef={field}
        value={text}
        picture={coloured}
        onChange={editText}
        placeholder="Paste all that you have: the token, the error that it got, the request or log line that it is in. Or drop a file."
        actions={
          <>
            {text && <Button onClick={clear}>Clear</Button>}
            <FileButton label="Open token file" onFile={onFile} />
          </>
        }
      />
      {tokens.length > 1 && <TokenChoice inspection={inspection} />}
      {token !== undefined && !coloured && token.length <= MOST_COLOURED && (
        <Code isToken>
          <TokenText token={token} />
        </Code>
      )}
    </DropZone>
  );
}
