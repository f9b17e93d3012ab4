import { mdiClose } from '@mdi/js';
import Box from '@mui/material/Box';
import IconButton from '@mui/material/IconButton';
import Link from '@mui/material/Link';
import { onFirstClick } from '@/components/first-click';
import { Icon } from '@/components/Icon';
import { removeProfile, useProfile } from '@/store/profile';
import { useTeamCatalogue } from '@/store/team-catalogue';

const PILL = { display: 'flex', alignItems: 'center', minWidth: 0, height: 30, pl: 1.25, borderRadius: 4 };

/** The profile in force. It takes what room the bar has left, and a long name is cut. */
export function ProfileName({ name }: { name: string }) {
  const isOpened = useProfile(({ origin }) => origin === 'file');
  if (!useTeamCatalogue()) return null;
  return (
    <Box
      sx={{
        flex: { xs: '1 1 0', md: '0 1 auto' },
        maxWidth: { md: 140, lg: 260 },
        minWidth: 0,
        display: 'flex',
        alignItems: 'center',
      }}
    >
      <Box sx={{ ...PILL, pr: isOpened ? 0 : 1.25, bgcolor: 'action.selected' }}>
        <Link
          href="#/profile"
          title={`The profile in force: ${name}`}
          variant="body2"
          color="textPrimary"
          underline="hover"
          noWrap
        >
          {name}
        </Link>
        {isOpened && (
          <IconButton title="Remove the profile" onClick={onFirstClick(removeProfile)} sx={{ p: 0.75 }}>
            <Icon path={mdiClose} sx={{ fontSize: 16 }} />
          </IconButton>
        )}
      </Box>
    </Box>
  );
}
