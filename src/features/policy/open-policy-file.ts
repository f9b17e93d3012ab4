import { bytesOf } from '@/components/FileInput';
import { LIMITS } from '@/core/basics/limits';
import { decodeTextFile } from '@/core/basics/text-file';
import { tooLarge } from '@/core/vocabulary/finding';
import { write } from '@/core/vocabulary/phrase';
import { POLICY_TYPE, setPolicy } from '@/store/policy-form';
import { showToast } from '@/store/toast';
import { useWorkspace } from '@/store/workspace';

export async function openPolicyFile(file: File, setText: (text: string) => void): Promise<void> {
  if (file.size > LIMITS.paste) return showToast(write(tooLarge(file.name, file.size, LIMITS.paste).message));
  const bytes = await bytesOf(file).catch(() => undefined);
  if (!bytes) return showToast(`${file.name} could not be opened. Try again, or paste its text.`);
  const { policy, role = '' } = useWorkspace.getState().forms[POLICY_TYPE.id] ?? {};
  setText(decodeTextFile(bytes));
  showToast(`Opened ${file.name}.`, policy ? () => setPolicy({ policy, role }) : undefined);
}
