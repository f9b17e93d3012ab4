import { create } from 'zustand';
import { loadOnce } from '@/core/basics/load-once';
import type { Catalogue } from '@/core/catalogue/catalogue';
import type { Profile } from '@/core/profile/format';
import type { Finding } from '@/core/vocabulary/finding';
import { readStored, watchStored, writeStored } from './profile-storage';
import { offerUndo } from './undo';

/** Opened by the user, found beside a hosted console, or carried by the one file. Only the first is stored. */
export type ProfileOrigin = 'file' | 'host' | 'carried';

interface Source {
  text: string;
  profile: Profile;
  origin: ProfileOrigin;
}

/** `text`, `profile` and `origin` are those of the profile in force. */
export interface ProfileState extends Partial<Source> {
  /** The built-in catalogue with the profile and the fetched keys. */
  catalogue?: Catalogue;
  /** The key sets that the user has fetched, by `jwksUri`. They live in memory only. */
  fetched: Record<string, string>;
  /** How many profiles are on their way. No verdict is given meanwhile. */
  loading: number;
  /** The profile that was last offered and could not be used. */
  rejected?: { name: string; findings: Finding[] };
  /** What the browser holds and this version cannot use. With no findings, the code to read it did not load. */
  unreadable?: { text: string; findings: Finding[] };
  /** Why the opened file will be gone after a reload. */
  notKept?: string;
  opened?: Source;
  /** The host's or the one file's. An opened file stands above it. */
  given?: Source;
}

export const useProfile = create<ProfileState>(() => ({ fetched: {}, loading: 0 }));

const { getState, setState } = useProfile;

const loadReader = loadOnce(() => import('./profile-reader'));

function update(change: Partial<ProfileState>): void {
  const { opened, given, fetched } = { ...getState(), ...change };
  const { text, profile, origin } = opened ?? given ?? {};
  const catalogue = profile && loadReader.loaded?.catalogueWith(profile, fetched);
  setState({ ...change, text, profile, origin, catalogue });
}

/** Holds back every verdict until the task, which may bring a profile, is over. */
export async function whileLoading<T>(task: () => Promise<T>): Promise<T> {
  setState({ loading: getState().loading + 1 });
  try {
    return await task();
  } finally {
    setState({ loading: getState().loading - 1 });
  }
}

function keep(opened: Source | undefined): void {
  const notKept = getState().unreadable
    ? 'this browser holds another profile, which is left untouched'
    : writeStored(opened?.text);
  update({ opened, notKept: opened && notKept, rejected: undefined });
}

/** Resolves to the mistakes. With any, the earlier profile stays in force. */
export const putInForce = (text: string, origin: ProfileOrigin): Promise<Finding[]> =>
  whileLoading(async () => {
    const { profile, findings } = await (await loadReader()).read(text);
    if (!profile) return findings;
    if (origin === 'file') keep({ text, profile, origin });
    else update({ given: { text, profile, origin } });
    return [];
  });

/** Shows a profile's mistakes above every page. `name` starts a sentence, as a file's name does. */
export const showRejected = (name: string, findings: Finding[]): void => setState({ rejected: { name, findings } });

/** Offers to go back to `before`, the file that was open until now. */
export const offerEarlierProfile = (message: string, before: Source | undefined): void =>
  offerUndo(message, () => keep(before));

/** Removes the opened file, and offers to undo that. A host's profile cannot be removed. */
export function removeProfile(): void {
  const { opened, given } = getState();
  if (!opened) return;
  keep(undefined);
  const next = given ? ` “${given.profile.name}”, which came with the console, is in force.` : '';
  offerEarlierProfile(`Removed the profile “${opened.profile.name}”.${next}`, opened);
}

/** Deletes the stored profile that cannot be read, and offers to undo that. */
export function discardUnreadable(): void {
  const { unreadable, opened } = getState();
  setState({ unreadable: undefined });
  keep(opened);
  offerUndo('Deleted the stored profile.', () => {
    writeStored(unreadable?.text);
    setState({ unreadable });
    keep(opened);
  });
}

export const setFetchedKeys = (jwksUri: string, text: string): void =>
  update({ fetched: { ...getState().fetched, [jwksUri]: text } });

async function loadStored(): Promise<void> {
  const text = readStored();
  const none = { opened: undefined, unreadable: undefined, notKept: undefined };
  if (text === undefined) return update(none);
  await whileLoading(async () => {
    const reading = await loadReader().then(
      ({ read }) => read(text),
      () => undefined,
    );
    // Another file was stored meanwhile.
    if (text !== readStored()) return;
    const { profile, findings = [] } = reading ?? {};
    update({
      ...none,
      ...(profile ? { opened: { text, profile, origin: 'file' } } : { unreadable: { text, findings } }),
    });
  });
}

/** Puts the stored profile in force, now and whenever another tab changes it. */
export function watchStoredProfile(): void {
  void loadStored();
  watchStored(() => void loadStored());
}
