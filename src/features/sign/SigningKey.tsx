import Button from '@mui/material/Button';
import { useState } from 'react';
import { DownloadButton } from '@/components/DownloadButton';
import { KeyField } from '@/components/KeyField';
import { onFirstClick } from '@/components/first-click';
import { Hint, Row } from '@/components/layout';
import { cryptoUnavailable, type KeyReading } from '@/core/keys/key-reading';
import { keyLabelOf } from '@/core/sign/labels';
import { generateTestKey } from '@/core/sign/portal';
import type { TokenType } from '@/core/token-types/token-type';
import type { Algorithm } from '@/core/vocabulary/algorithms';
import { isError, type Finding } from '@/core/vocabulary/finding';
import { signRoute } from '@/store/navigation';
import { showToast } from '@/store/toast';
import { replaceKey } from '@/store/undo';
import { useKey } from '@/store/workspace';
import { FieldMessages } from './FieldMessages';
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
  const [isGenerating, setGenerating] = useState(false);

  const isPair = algorithm?.kty !== 'oct';

  async function generate(wanted: Algorithm) {
    setGenerating(true);
    const generated = await generateTestKey(type, wanted).catch(() => undefined);
    setGenerating(false);
    if (!generated) return showToast(`This browser cannot make a key for ${wanted.name}.`);
    testKeys.add(generated.text);
    replaceKey(place, generated, 'The generated key replaced yours.');
  }

  const button = algorithm && !cryptoUnavailable() && (
    <Button disabled={isGenerating} onClick={onFirstClick(() => generate(algorithm))}>
      {isGenerating ? 'Generating…' : `Generate a test ${isPair ? 'key pair' : 'secret'}`}
    </Button>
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
          <DownloadButton name={isPair ? 'private.pem' : 'secret.txt'} text={input.text}>
            Download the {isPair ? 'private key' : 'secret'}
          </DownloadButton>
        </Row>
      )}
    </>
  );
}
