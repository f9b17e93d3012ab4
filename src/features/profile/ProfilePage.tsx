import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useCallback, useRef } from 'react';
import { DownloadButton } from '@/components/DownloadButton';
import { bytesOf, DropZone, FileButton } from '@/components/FileInput';
import { Findings } from '@/components/Findings';
import { useAsync } from '@/components/hooks/use-async';
import { JsonEditor, type EditorHandle } from '@/components/JsonEditor';
import { Columns, Hint, PageHeading, Row } from '@/components/layout';
import { Panel } from '@/components/Panel';
import { ReportRegion } from '@/components/ReportRegion';
import { Verdict } from '@/components/Verdict';
import { LIMITS } from '@/core/basics/limits';
import { count } from '@/core/basics/words';
import { contentsOf } from '@/core/profile/contents';
import { profileText } from '@/core/profile/read-profile';
import { tooLarge, type Finding } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { offerEarlierProfile, putInForce, removeProfile, useProfile } from '@/store/profile';
import { showToast } from '@/store/toast';
import { useText } from '@/store/workspace';
import { checkText } from './check-text';
import { DraftType } from './DraftType';
import { asEdited, replaceText, useProfileText } from './profile-text';
import { TryToken } from './TryToken';

const FILE_NAME = 'claimcheck.profile.json';

async function editFile(file: File): Promise<void> {
  if (file.size > LIMITS.profile) return showToast(write(tooLarge(file.name, file.size, LIMITS.profile).message));
  const text = await bytesOf(file).then(profileText, () => undefined);
  if (typeof text === 'string') replaceText(text, `Opened ${file.name}.`);
  else showToast(text ? `${write(text.message)} ${write(text.remedy)}` : `${file.name} could not be opened.`);
}

async function enforce(text: string): Promise<void> {
  const before = useProfile.getState().opened;
  const mistakes = await putInForce(text, 'file');
  if (mistakes.length === 0) offerEarlierProfile('The profile is in force in this browser.', before);
}

export function ProfilePage() {
  const [text, setText] = useProfileText();
  const [token, setToken] = useText('profile-trial');
  const inForce = useProfile();
  const editor = useRef<EditorHandle>(null);
  const isEmpty = text.trim() === '';
  const task = useCallback(() => checkText(text), [text]);
  const { value: current, latest, isPending } = useAsync(isEmpty ? undefined : task);
  const { profile, catalogue, findings = [], positions = [], whyNotSaved } = latest ?? {};
  const positionOf = (found: Finding) => positions[findings.indexOf(found)];
  const isInForce = !isEmpty && asEdited(inForce.text) === text;

  return (
    <>
      <PageHeading title="Team profile">
        One file that teaches Claimcheck your own token types, errors and environments. Draft it here, and share it with
        the team.
      </PageHeading>
      <Columns>
        <Stack>
          <DraftType isEmpty={isEmpty} onExample={setToken} />
          <TryToken token={token} onChange={setToken} catalogue={catalogue} />
        </Stack>
        <Stack>
          <Panel
            title="Edit the profile"
            actions={<FileButton label="Edit a file" onFile={(file) => void editFile(file)} />}
          >
            <DropZone onFile={(file) => void editFile(file)}>
              <JsonEditor
                ref={editor}
                label="Profile JSON"
                hint="Draft a type from working tokens, or paste a profile."
                text={text}
                onChange={setText}
                errors={findings.map((found) => ({
                  offset: positionOf(found)?.offset ?? 0,
                  message: write(found.message),
                  isToLineEnd: true,
                }))}
              />
            </DropZone>
            <Row>
              <Button variant="contained" disabled={!current?.profile || isInForce} onClick={() => void enforce(text)}>
                {isInForce ? 'In force' : 'Put in force'}
              </Button>
              <DownloadButton disabled={!current || Boolean(whyNotSaved)} name={FILE_NAME} text={text}>
                Save profile file
              </DownloadButton>
              {inForce.opened && (
                <Button
                  onClick={() => {
                    // The text stays on the page, where it may be the only copy.
                    setText(text);
                    removeProfile();
                  }}
                >
                  Remove the profile in force
                </Button>
              )}
            </Row>
            <Hint>
              Put in force, it applies to every page in this browser. For the whole team, put <code>{FILE_NAME}</code>{' '}
              beside a hosted console.
            </Hint>
          </Panel>
          <ReportRegion isBusy={isPending}>
            {latest && (
              <Verdict severity={profile ? 'success' : 'error'} role="status">
                {profile
                  ? `No mistakes found. It holds ${contentsOf(profile)}.`
                  : `The profile has ${count(findings.length, 'mistake')}.`}
                {whyNotSaved && <Typography variant="body2">{whyNotSaved}</Typography>}
              </Verdict>
            )}
            <Findings
              findings={findings}
              placeOf={(found) => `Line ${positionOf(found)?.line ?? 1}`}
              pointerFor={(found) => () => editor.current?.show(positionOf(found)?.offset ?? 0)}
            />
          </ReportRegion>
        </Stack>
      </Columns>
    </>
  );
}
