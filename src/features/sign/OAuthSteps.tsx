import { mdiOpenInNew } from '@mdi/js';
import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stepper from '@mui/material/Stepper';
import Typography from '@mui/material/Typography';
import { CodeBlock } from '@/components/CodeBlock';
import { Disclosure } from '@/components/Disclosure';
import { Field } from '@/components/Field';
import { Icon } from '@/components/Icon';
import { Hint, Row } from '@/components/layout';
import { asText } from '@/core/basics/json';
import { allOf } from '@/core/basics/words';
import { describeKey } from '@/core/keys/key';
import { redirectUriProblem } from '@/core/oauth/redirect-uri';
import { readCallback } from '@/core/oauth/replies';
import { asCurl, asRawHttp, authorizeUrl, readEndpoint, type TokenRequest } from '@/core/oauth/requests';
import type { PortalEntry } from '@/core/sign/portal';
import type { Signing } from '@/core/sign/sign-form';
import type { TokenType } from '@/core/token-types/token-type';
import { useText } from '@/store/workspace';
import { FreshOnCopy, type LiveToken } from './FreshOnCopy';
import { OAuthReply } from './OAuthReply';
import { PortalKey } from './PortalKey';
import { Stage } from './Stage';

function Needs({ things }: { things: Record<string, unknown> }) {
  return <Hint>This needs {allOf(Object.keys(things).filter((name) => !things[name]))}.</Hint>;
}

function Request({ request, token }: { request: Omit<TokenRequest, 'assertion'>; token: LiveToken }) {
  const block = (title: string, write: typeof asCurl) => (
    <CodeBlock
      title={title}
      text={write({ ...request, assertion: token.shown })}
      copies={async () => write({ ...request, assertion: await token.fresh() })}
    />
  );
  return (
    <FreshOnCopy token={token}>
      {block('As curl, for bash or zsh', asCurl)}
      <Disclosure title="As raw HTTP">{block('The raw request', asRawHttp)}</Disclosure>
      <Hint>Each copy holds a fresh assertion. The console never sends the request itself.</Hint>
    </FreshOnCopy>
  );
}

interface Props {
  type: TokenType;
  oauth: NonNullable<TokenType['oauth']>;
  signing: Signing | undefined;
  portalEntry: PortalEntry | undefined;
  token: LiveToken | undefined;
}

export function OAuthSteps({ type, oauth, signing, portalEntry, token }: Props) {
  const [redirectUri, setRedirectUri] = useText('redirect_uri');
  const [callbackText, setCallbackText] = useText('callback');
  const [endpointText, setEndpointText] = useText('token_endpoint');
  const clientId = asText(signing?.draft.claims.iss);
  const usualEndpoint = readEndpoint(asText(signing?.draft.claims.aud) ?? '')?.href ?? oauth.defaultTokenUrl;
  const endpoint = readEndpoint(endpointText || usualEndpoint);
  const { code, problem } = readCallback(callbackText);
  const redirectProblem = redirectUriProblem(redirectUri);
  const authorize =
    endpoint && clientId && redirectUri && authorizeUrl(endpoint, oauth.authorizePath, clientId, redirectUri);

  return (
    <Stepper orientation="vertical" nonLinear activeStep={-1}>
      <Stage title="Have a key" completed={Boolean(signing?.key)}>
        <Typography>
          {signing?.key
            ? `You have an ${describeKey(signing.key)}.`
            : 'Paste your private key into the form, or generate a test key pair there.'}
        </Typography>
      </Stage>
      <Stage title="Register the public key">
        {portalEntry ? <PortalKey type={type} entry={portalEntry} /> : <Needs things={{ 'the key': false }} />}
      </Stage>
      <Stage title={`Send the user to ${type.vendor}`} completed={Boolean(code)}>
        <Field
          label="redirect_uri"
          title="Redirect URL"
          name="redirect_uri"
          value={redirectUri}
          onChange={setRedirectUri}
          help="The app’s redirect URL, exactly as it is registered."
        />
        {redirectProblem && <Alert severity="warning">{redirectProblem}</Alert>}
        {authorize ? (
          <>
            <CodeBlock title="The authorize URL" text={authorize} />
            <Row>
              <Button
                variant="outlined"
                endIcon={<Icon path={mdiOpenInNew} />}
                href={authorize}
                target="_blank"
                rel="noreferrer"
              >
                Open it in a new tab
              </Button>
            </Row>
          </>
        ) : (
          <Needs things={{ client_id: clientId, redirect_uri: redirectUri, 'a token endpoint': endpoint }} />
        )}
      </Stage>
      <Stage title="Take the code from the callback" completed={Boolean(code)}>
        <Field
          label="Callback URL"
          value={callbackText}
          isInvalid={Boolean(problem)}
          onChange={setCallbackText}
          help="The address that the browser lands on, or just its code."
        />
        {problem && <Alert severity="error">{problem}</Alert>}
        {code && (
          <Typography>
            The code is <code>{code}</code>. It works once.
          </Typography>
        )}
      </Stage>
      <Stage title="Exchange the code">
        <Field
          label="Token endpoint"
          hint="optional"
          value={endpointText}
          placeholder={usualEndpoint}
          isInvalid={!endpoint}
          onChange={setEndpointText}
          help={endpoint ? 'Defaults to the assertion’s aud.' : 'This is not a full URL. Start it with https://.'}
        />
        {endpoint && clientId && code && redirectUri && token ? (
          <Request request={{ endpoint, code, redirectUri, clientId }} token={token} />
        ) : (
          <Needs
            things={{
              'a signed assertion': token && clientId,
              redirect_uri: redirectUri,
              'the code': code,
              'a token endpoint': endpoint,
            }}
          />
        )}
      </Stage>
      <Stage title="Read the reply">
        <OAuthReply vendor={type.vendor} />
      </Stage>
    </Stepper>
  );
}
