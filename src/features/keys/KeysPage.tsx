import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useMemo, useRef, useState } from 'react';
import { CopyButton } from '@/components/CopyButton';
import { Disclosure } from '@/components/Disclosure';
import { DownloadButton } from '@/components/DownloadButton';
import { FetchKeySet } from '@/components/FetchKeySet';
import { KeyField } from '@/components/KeyField';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { currentSecond } from '@/components/hooks/use-now';
import { Columns, PageHeading, Row } from '@/components/layout';
import { reindent, show } from '@/core/basics/json';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import { checkForPublishing } from '@/core/keys/check/check-for-publishing';
import { haveSamePublicKey, isSecret, type Key } from '@/core/keys/key';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { addKey, isKidTaken, kidToPublish, publicKeySet } from '@/core/keys/write/edit-key-set';
import { isError, type Finding } from '@/core/vocabulary/finding';
import { KEYS } from '@/store/navigation';
import { offerUndo } from '@/store/undo';
import { setKey, useKey } from '@/store/workspace';
import { GeneratedKey, UnsavedGeneratedKey } from './GeneratedKey';
import { Generator } from './Generator';
import { KeyExamples } from './KeyExamples';
import { KeyList } from './KeyList';
import { KeyPicture, pointAtPlace } from './KeyPicture';
import { KeysReport } from './KeysReport';
import { SecondKey } from './SecondKey';
import { placeOf, structureOf } from './key-structure';

export function KeysPage() {
  const input = useKey(KEYS);
  const { value: reading, latest, isPending, retry } = useKeyReading(input, ANY_KEY_PAIR);
  const [advised, setAdvised] = useState<{ on: KeyInput; advice?: string; warning?: string }>();
  const field = useRef<HTMLTextAreaElement>(null);
  const structure = useMemo(() => structureOf(input.text), [input.text]);
  const findings = reading ? checkForPublishing(reading, currentSecond()) : [];
  const places = findings.map(({ path }) => placeOf(structure, path)).filter((place) => place !== undefined);

  function replace(text: string, note: string, advice?: string, warning?: string) {
    const after = { text };
    setKey(KEYS, after);
    setAdvised({ on: after, advice, warning });
    offerUndo(note, () => setKey(KEYS, input));
  }

  function pointerFor({ path }: Finding) {
    const place = placeOf(structure, path);
    return place && (() => pointAtPlace(field.current, place));
  }

  async function add(set: KeyReading, key: Key) {
    const [text, kid] = await Promise.all([addKey(set, key), kidToPublish(set, key)]);
    const warning = isKidTaken(set, key)
      ? `The kid ${show(key.kid ?? '')} already names another key, so this one was added as ${show(kid)}. Sign with that kid.`
      : undefined;
    const advice = 'Publish the JWKS before you sign with the new key, and remove the old key last.';
    replace(text, 'The public key was added.', advice, warning);
  }

  function addAction(key: Key) {
    const isReadable = reading && (input.text.trim() === '' || reading.isSet === true || reading.keys.length > 0);
    if (!isReadable || isSecret(key) || reading.keys.some((other) => haveSamePublicKey(other, key))) return undefined;
    return () => void add(reading, key);
  }

  const publishable = reading?.isSet && !reading.findings.some(isError) ? publicKeySet(reading) : undefined;
  return (
    <>
      <PageHeading title="Keys">Generate a key, convert one, or check a JWKS before you publish it.</PageHeading>
      <Columns>
        <Panel>
          <KeyField
            place={KEYS}
            label="Key or key set"
            reading={latest}
            rows={12}
            inputRef={field}
            draw={
              structure &&
              ((isHidden) => <KeyPicture text={isHidden ? structure.masked : input.text} places={places} />)
            }
            actions={
              structure &&
              !input.text.trim().includes('\n') && (
                <Button onClick={() => setKey(KEYS, { ...input, text: reindent(input.text) })}>Indent</Button>
              )
            }
            placeholder="A PEM key, a certificate, a JWK, a JWKS, an SSH key or a .p12 file. Paste it, or drop its file."
          />
          {publishable && (
            <Row>
              <DownloadButton variant="outlined" name="jwks.json" text={publishable}>
                Download the JWKS
              </DownloadButton>
              <CopyButton text={publishable}>Copy the JWKS</CopyButton>
            </Row>
          )}
          <Disclosure title="Fetch a key set">
            <FetchKeySet place={KEYS} />
          </Disclosure>
        </Panel>
        <Stack sx={{ gridRow: { md: 'span 2' } }}>
          <UnsavedGeneratedKey />
          <div role="status">
            {advised?.on === input && advised.warning && (
              <Alert severity="warning" sx={{ mb: 1 }}>
                {advised.warning}
              </Alert>
            )}
            {advised?.on === input && advised.advice && <Alert severity="info">{advised.advice}</Alert>}
          </div>
          <LoadFailure retry={retry} />
          <KeysReport reading={reading} isBusy={isPending} {...{ findings, replace, pointerFor }} />
          {reading && <KeyList reading={reading} input={input} replace={replace} />}
          {input.text === '' && <KeyExamples onOpen={() => field.current?.focus()} />}
          <Generator />
          <GeneratedKey addAction={addAction} />
        </Stack>
        <Stack sx={{ pt: { md: 1.5 } }}>
          <SecondKey keys={reading?.keys ?? []} addAction={addAction} />
        </Stack>
      </Columns>
    </>
  );
}
