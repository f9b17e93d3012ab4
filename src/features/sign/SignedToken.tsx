import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { CodeBlock, Code } from '@/components/CodeBlock';
import { CopyButton } from '@/components/CopyButton';
import { DecodedJson } from '@/components/DecodedJson';
import { Disclosure } from '@/components/Disclosure';
import { Pair } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { TokenText } from '@/components/TokenText';
import { pretty, reindent } from '@/core/basics/json';
import type { KeyInput } from '@/core/keys/key-reading';
import { recogniseToken } from '@/core/rules/check-rules';
import type { Draft } from '@/core/sign/draft';
import type { TokenType } from '@/core/token-types/token-type';
import { parseToken } from '@/core/token/parse-token';
import { openInInspector } from '@/store/inspector';
import { useTypes } from '@/store/token-types';
import { FreshOnCopy, type LiveToken } from './FreshOnCopy';

interface Props {
  title: string;
  testId: string;
  type: TokenType;
  /** Undefined while there is none, or it has errors. */
  token: LiveToken | undefined;
  draft: Draft | undefined;
  keyInput: KeyInput;
  children?: ReactNode;
}

export function SignedToken({ title, testId, type, token, draft, keyInput, children }: Props) {
  const types = useTypes();
  function inspect(text: string) {
    openInInspector({ text, typeId: recogniseToken(parseToken(text), types) === type ? undefined : type.id }, keyInput);
  }
  const actions = token && (
    <>
      <CopyButton variant="contained" text={token.fresh}>
        Copy token
      </CopyButton>
      <Button variant="outlined" onClick={() => inspect(token.shown)}>
        Inspect
      </Button>
    </>
  );
  const details = (
    <>
      {draft && draft.faults.length === 0 && (
        <Pair sx={{ gridTemplateColumns: { lg: 'minmax(0, 2fr) minmax(0, 3fr)' } }}>
          <DecodedJson name="header" text={pretty(draft.header)} />
          <DecodedJson name="payload" text={reindent(draft.payload)} />
        </Pair>
      )}
      {token && draft && type.usage && (
        <FreshOnCopy token={token}>
          <Typography variant="h3">Use it</Typography>
          {type.usage(token.shown, draft.claims).map(({ title: use, text }) => (
            <CodeBlock
              key={use}
              title={use}
              text={text}
              copies={text.includes(token.shown) ? async () => text.replace(token.shown, await token.fresh()) : text}
            />
          ))}
        </FreshOnCopy>
      )}
    </>
  );
  return (
    <Panel title={title} actions={actions}>
      {children}
      {!token && <pre data-testid={testId} hidden />}
      {token && (
        <FreshOnCopy token={token}>
          <Code isToken data-testid={testId}>
            <TokenText token={token.shown} />
          </Code>
        </FreshOnCopy>
      )}
      {/* Folded where steps follow, which brings them up beside the form. */}
      {type.oauth ? <Disclosure title="Header, payload and use">{details}</Disclosure> : details}
    </Panel>
  );
}
