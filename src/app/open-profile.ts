import { bytesOf } from '@/components/FileInput';
import { LIMITS } from '@/core/basics/limits';
import { tooLarge, type Finding } from '@/core/vocabulary/finding';
import { offerEarlierProfile, putInForce, showRejected, useProfile, whileLoading } from '@/store/profile';
import { showToast } from '@/store/toast';

async function mistakesIn(file: File): Promise<Finding[]> {
  if (file.size > LIMITS.profile) return [tooLarge('The profile', file.size, LIMITS.profile)];
  const { profileText } = await import('@/core/profile/read-profile');
  const text = profileText(await bytesOf(file));
  return typeof text === 'string' ? putInForce(text, 'file') : [text];
}

export async function openProfileFile(file: File): Promise<void> {
  const before = useProfile.getState().opened;
  const findings = await whileLoading(() => mistakesIn(file)).catch(() => undefined);
  if (!findings) return showToast(`${file.name} could not be read. Check your connection, and try again.`);
  if (findings.length > 0) return showRejected(file.name, findings);
  const { profile, notKept } = useProfile.getState();
  const inForce = `“${profile?.name}” is in force${notKept ? '' : ', and this browser keeps it'}.`;
  if (before) offerEarlierProfile(`${inForce} It replaced “${before.profile.name}”.`, before);
  else showToast(inForce);
}
