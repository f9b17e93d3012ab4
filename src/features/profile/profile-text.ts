import { useProfile } from '@/store/profile';
import { offerUndo } from '@/store/undo';
import { setText, useText, useWorkspace } from '@/store/workspace';

const NAME = 'profile';

/** The editor counts a line break as one character, and so must the places of mistakes. */
export const asEdited = (text = ''): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

/** Until it is edited, the text is that of the profile in force. */
export const useProfileText = () => useText(NAME, asEdited(useProfile(({ text }) => text)));

export const currentText = (): string => useWorkspace.getState().texts[NAME] ?? asEdited(useProfile.getState().text);

export function replaceText(text: string, message: string): void {
  const before = currentText();
  setText(NAME, asEdited(text));
  if (before.trim()) offerUndo(message, () => setText(NAME, before));
}
