import { create } from 'zustand';
import { useWorkspace } from './workspace';

export interface ToastMessage {
  text: string;
  undo?: () => void;
}

/** The snackbar's one message. */
export const useToast = create<{ toast?: ToastMessage; shownOn?: string }>(() => ({}));

const currentPlace = () => `${useWorkspace.getState().generation} ${location.hash}`;

/** Call it after `go`, if the message is for the page that opens. */
export const showToast = (text: string, undo?: () => void): void =>
  useToast.setState({ toast: { text, undo }, shownOn: currentPlace() });

export const dismissToast = (): void => useToast.setState({ toast: undefined });

/** An undo is for the page and the inputs that it was offered on. */
export function dismissStaleToast(): void {
  if (useToast.getState().shownOn !== currentPlace()) dismissToast();
}
