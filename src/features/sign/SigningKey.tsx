import Button from '@mui/material/Button';
import { useState } from 'react';
import { DownloadButton } from '@/components/DownloadButton';
import { onFirstClick } from '@/components/first-click';
import { KeyField } from '@/components/KeyField';
import { Row, Hint } from '@/components/layout';
import { cryptoUnavailable, type KeyInput, type KeyReading } from '@/core/keys/key-reading';
import { generateTestKey } from '@/core/sign/portal';
import type { TokenType } from '@/core/token-types/token-type';
import type { Algorithm } from '@/core/vocabulary/algorithms';
import { isError, type Finding } from '@/core/vocabulary/finding';
import { signRoute } from '@/store/navigation';
import { showToast } from '@/store/toast';
import { replaceKey } from '@/store/undo';
import { useKey } from '@/store/workspace';
import { FieldMessages } from './FieldMessages';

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
  const [madeHere, setMadeHere] = useState<KeyInput[]>([]);
  const isPair = algorithm?.kty !== 'oct';

  async function generate(wanted: Algorithm) {
    setGenerating(true);
    const generated = await generateTestKey(type, wanted).catch(() => undefined);
    setGenerating(false);
    if (!generated) return showToast(`This browser cannot make a key for ${wanted.name}.`);
    setMadeHere([...madeHere, generated]);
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
        reading={reading}
        rows={isPair ? 3 : 2}
        defaultEncoding={!isPair || reading?.secret ? (type.key.encoding ?? 'text') : undefined}
        isInvalid={findings.some(isError)}
        placeholder={isPair ? 'A private key: PEM or JWK' : 'The secret'}
        actions={button}
        help={
          <>
            <FieldMessages findings={findings} />
            {type.key.help}
          </>
        }
      />
      {madeHere.includes(input) && (
        <Row>
          <Hint>
            Made in this tab, and gone when you close it.
            {!type.key.portal && !type.isStandard && ` ${type.vendor} does not know it.`}
          </Hint>
          <DownloadButton name={isPair ? 'private.pem' : 'secret.txt'} text={input.text}>
            Download the {isPair ? 'private key' : 'secret'}
          </DownloadButton>
        </Row>
      )}
    </>
  );
}
