import { HOSTED_PROFILE } from '@/core/vocabulary/profile-file';

/** The file's bytes. There are none when the host has no profile. */
export type Hosted = Uint8Array<ArrayBuffer>;

const NONE: Hosted = new Uint8Array();

/** Some hosts, such as S3, answer 403 for a file that is not there. */
const ABSENT = [403, 404, 410];

/** Undefined when the answer does not show whether there is a profile. */
export async function readAnswer(response: Response): Promise<Hosted | undefined> {
  if (!response.ok && !ABSENT.includes(response.status)) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Many hosts answer any unknown path with index.html.
  const isPage = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 200)));
  return response.ok && !isPage ? bytes : NONE;
}

/** A redirect to another origin, as to a sign-in page, is not followed. */
export const askHost = (): Promise<Hosted | undefined> =>
  fetch(HOSTED_PROFILE, { cache: 'no-cache', mode: 'same-origin' })
    .then(readAnswer)
    .catch(() => undefined);

// The page keeps the copy, since on a first visit it has the file before there is a service worker.
const CACHE = 'claimcheck-profile';

export async function readCopy(): Promise<Hosted | undefined> {
  try {
    const copy = await (await caches.open(CACHE)).match(HOSTED_PROFILE);
    return copy && new Uint8Array(await copy.arrayBuffer());
  } catch {
    return undefined;
  }
}

export async function keepCopy(bytes: Hosted): Promise<void> {
  try {
    await (await caches.open(CACHE)).put(HOSTED_PROFILE, new Response(bytes));
  } catch {
    // With no storage, as on plain HTTP, the console itself does not work offline either.
  }
}
