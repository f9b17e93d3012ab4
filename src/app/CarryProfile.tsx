import Link from '@mui/material/Link';
import { download } from '@/components/download';
import { Hint } from '@/components/layout';
import { useProfile } from '@/store/profile';
import { showToast } from '@/store/toast';
import { carrying } from './carried-profile';

const ONE_FILE = 'claimcheck.html';

async function save(profileText: string): Promise<void> {
  const html = await fetch(ONE_FILE, { mode: 'same-origin' })
    .then((response) => response.text())
    .catch(() => '');
  // A host that lacks the file may answer with another page. Only the one file names its script by a hash.
  if (html.includes("script-src 'sha256-")) download(ONE_FILE, carrying(html, profileText));
  else showToast(`${ONE_FILE} could not be fetched from the host. Check your connection, and try again.`);
}

/** The footer's offer of the one file with the profile in force inside it. */
export function CarryProfile() {
  const text = useProfile((state) => state.text);
  const name = useProfile((state) => state.profile?.name);
  if (text === undefined) return null;
  return (
    <Hint>
      <Link
        component="button"
        onClick={() => void save(text)}
        sx={{ font: 'inherit', verticalAlign: 'baseline', textAlign: 'start', overflowWrap: 'anywhere' }}
      >
        Download the one file with the profile “{name}” in it
      </Link>
    </Hint>
  );
}
