import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useState } from 'react';
import { DownloadButton } from '@/components/DownloadButton';
import { Findings } from '@/components/Findings';
import { Row } from '@/components/layout';
import { write } from '@/core/vocabulary/phrase';
import { discardUnreadable, useProfile, type ProfileState } from '@/store/profile';

function Unreadable({ text, findings: [first] }: NonNullable<ProfileState['unreadable']>) {
  const [hasCopy, setHasCopy] = useState(false);
  return (
    <Alert severity="warning">
      The profile that this browser has stored is not in force.{' '}
      {first ? write(first.message) : 'The code that reads it did not load. Check your connection, and reload.'} It is
      left as it is, and nothing is saved over it.
      <Row sx={{ mt: 1 }}>
        <DownloadButton variant="outlined" name="claimcheck.profile.json" text={text} onClick={() => setHasCopy(true)}>
          Download it
        </DownloadButton>
        {hasCopy && (
          <Button color="error" onClick={discardUnreadable}>
            Delete it
          </Button>
        )}
      </Row>
    </Alert>
  );
}

/** Why a profile is not in force, or will not stay so. */
export function ProfileNotices() {
  const { profile, rejected, unreadable, notKept } = useProfile();
  return (
    <Stack spacing={1} data-testid="profile-notices" sx={{ overflowWrap: 'anywhere' }}>
      {unreadable && <Unreadable {...unreadable} />}
      {notKept && (
        <Alert severity="warning">
          “{profile?.name}” is in force only until you reload, because {notKept}.
        </Alert>
      )}
      {rejected && (
        <>
          <Alert severity="error" onClose={() => useProfile.setState({ rejected: undefined })}>
            {rejected.name} cannot be used. {profile ? `“${profile.name}” stays in force.` : 'No profile is in force.'}
          </Alert>
          <Findings findings={rejected.findings} inFull={1} />
        </>
      )}
    </Stack>
  );
}
