import type { Finding } from '@/core/vocabulary/finding';
import { HOSTED_PROFILE, hostedProfileMessages } from '@/core/vocabulary/profile-file';
import { putInForce, showRejected, useProfile, whileLoading } from '@/store/profile';
import { carriedProfile } from './carried-profile';
import { IS_ONE_FILE } from './edition';
import { askHost, keepCopy, readCopy, type Hosted } from './hosted-profile';

/** How long verdicts wait for the host, in milliseconds. With the last visit's answer to go by, it is less. */
const PATIENCE = { withCopy: 2000, without: 8000 };

const UNREACHABLE = [hostedProfileMessages.unreachable()];

/** Resolves to why the file is not in force. */
async function applyHosted(bytes: Hosted): Promise<Finding[]> {
  if (bytes.length === 0) return [];
  try {
    const text = (await import('@/core/profile/read-profile')).profileText(bytes);
    return typeof text === 'string' ? await putInForce(text, 'host') : [text];
  } catch {
    return UNREACHABLE;
  }
}

function report(findings: Finding[]): void {
  if (findings.length > 0) showRejected(HOSTED_PROFILE, findings);
  else if (useProfile.getState().rejected?.name === HOSTED_PROFILE) useProfile.setState({ rejected: undefined });
}

/** Only a file with no mistake replaces the copy, so a bad edit on the host leaves the earlier profile in force. */
async function takeAnswer(bytes: Hosted): Promise<boolean> {
  const findings = await applyHosted(bytes);
  report(findings);
  if (findings.length === 0) await keepCopy(bytes);
  return findings.length === 0;
}

async function loadHosted(): Promise<void> {
  const asked = askHost();
  const copy = await readCopy();
  const patience = new Promise<undefined>((resolve) =>
    setTimeout(resolve, copy ? PATIENCE.withCopy : PATIENCE.without),
  );
  const answer = await Promise.race([asked, patience]);
  if (answer && (await takeAnswer(answer))) return;
  const ofCopy = copy ? await applyHosted(copy) : UNREACHABLE;
  if (answer) return;
  report(ofCopy);
  void asked.then((late) => late && whileLoading(() => takeAnswer(late)));
}

async function loadCarried(): Promise<void> {
  const text = carriedProfile();
  const findings = text === undefined ? [] : await putInForce(text, 'carried');
  if (findings.length > 0) showRejected('The profile in this file', findings);
}

/** Puts in force the profile that comes with the console: beside it on its host, or inside the one file. */
export const loadGivenProfile = (): Promise<void> => whileLoading(IS_ONE_FILE ? loadCarried : loadHosted);
