import Button from '@mui/material/Button';
import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { Choice } from '@/components/Choice';
import { Code } from '@/components/CodeBlock';
import { Field } from '@/components/Field';
import { bytesOf, DropZone, FileButton } from '@/components/FileInput';
import { partAt, TokenText } from '@/components/TokenText';
import { LIMITS } from '@/core/basics/limits';
import { decodeTextFile } from '@/core/basics/text-file';
import { placeOfChosen } from '@/core/inspect/decode-paste';
import { MOST_CHOICES } from '@/core/paste/read-paste';
import { whileReading } from '@/store/file-reads';
import { chooseToken, editText, openText, replaceInspector } from '@/store/inspector';
import { updateInspector } from '@/store/workspace';
import { markPart } from './pointing';
import type { Inspection } from './use-inspection';

/** Beyond this, laying the text out twice to colour it would be felt. */
const MOST_COLOURED = 20_000;

/** The coloured text lies under the text area, so it gets no events of its own. */
function markPartUnder({ clientX, clientY }: PointerEvent) {
  const parts = document.elementsFromPoint(clientX, clientY).map((element) => element.getAttribute('data-part'));
  markPart(parts.find(Boolean) ?? undefined);
}

const unmark = () => markPart();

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
  function markPartAtCaret({ key }: KeyboardEvent) {
    const caret = (field.current?.selectionStart ?? 0) - at;
    const isInToken = key.startsWith('Arrow') && token && at >= 0 && caret >= 0 && caret <= token.length;
    markPart(isInToken ? partAt(token.slice(0, caret).split('.').length - 1) : undefined);
  }

  return (
    <div id="paste" onPointerMove={markPartUnder} onPointerLeave={unmark} onKeyUp={markPartAtCaret} onBlur={unmark}>
      <DropZone onFile={onFile}>
        <Field
          label="Token"
          rows={6}
          inputRef={field}
          value={text}
          picture={coloured}
          onChange={editText}
          placeholder="Paste a token, alone or in its request or log line. If it was rejected, add the error message. Or drop a file."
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
    </div>
  );
}
