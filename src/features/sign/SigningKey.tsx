import { DownloadButton } from '@/components/DownloadButton';
import { KeyField } from '@/components/KeyField';
import { Hint, Row } from '@/components/layout';
import type { KeyReading } from '@/core/keys/key-reading';
import { keyLabelOf } from '@/core/sign/labels';
import type { TokenType } from '@/core/token-types/token-type';
import type { Algorithm } from '@/core/vocabulary/algorithms';
import { isError, type Finding } from '@/core/vocabulary/finding';
import { signRoute } from '@/store/navigation';
import { markSaved } from '@/store/saved-keys';
import { useKey } from '@/store/workspace';
import { FieldMessages } from './FieldMessages';
import { GenerateButton } from './GenerateButton';
import { testKeys } from './test-keys';

interface Props {
  type: TokenType;
  /** What a generated key is for. */
  algorithm: Algorithm | undefined;
  reading: KeyReading | undefined;
  findings: Finding[];
}

export function SigningKey({ type, algorithm, reading, findings }: Props) {
  const place = signRoute(type.id);
  const input = useKey(place);
  const isPair = algorithm?.kty !== 'oct';
  const button = (
    <GenerateButton type={type} place={place} algorithm={algorithm}>
      Generate a test {isPair ? 'key pair' : 'secret'}
    </GenerateButton>
  );
  return (
    <>
      <KeyField
        place={place}
        label={keyLabelOf(type)}
        testId="key-input"
        reading={reading}
        rows={isPair ? 3 : 2}
        defaultEncoding={!isPair || reading?.secret ? (type.key.encoding ?? 'text') : undefined}
        isInvalid={findings.some(isError)}
        placeholder={isPair ? 'A private key: PEM or JWK' : 'Paste the secret, or a .env file that holds it'}
        actions={button}
        help={
          <>
            <FieldMessages findings={findings} />
            {type.key.help}
          </>
        }
      />
      {testKeys.has(input.text) && (
        <Row>
          <Hint>This test key was made in this tab, and is lost when you close it.</Hint>
          <DownloadButton
            name={isPair ? 'private.pem' : 'secret.txt'}
            text={input.text}
            onClick={() => markSaved(input)}
          >
            Download the {isPair ? 'private key' : 'secret'}
          </DownloadButton>
        </Row>
      )}
    </>
  );
}
