import { mdiAccountGroupOutline, mdiCheckBold, mdiWhiteBalanceSunny, mdiWeatherNight, mdiMonitor } from '@mdi/js';
import AppBar from '@mui/material/AppBar';
import Button from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import { useColorScheme } from '@mui/material/styles';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import Toolbar from '@mui/material/Toolbar';
import Typography from '@mui/material/Typography';
import { FilesButton } from '@/components/FileInput';
import { Icon } from '@/components/Icon';
import { PAGE_WIDTH } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { clearEverything } from '@/store/clear-everything';
import { useProfile } from '@/store/profile';
import { openProfileFile } from './open-profile';
import { PAGES } from './pages';

const ProfileName = onDemand(async () => (await import('./ProfileName')).ProfileName, null);

const MODES = {
  light: { title: 'Light theme', icon: mdiWhiteBalanceSunny, next: 'dark' },
  dark: { title: 'Dark theme', icon: mdiWeatherNight, next: 'system' },
  system: { title: 'The system’s theme', icon: mdiMonitor, next: 'light' },
} as const;

const QUIET = { px: { xs: 0.5, sm: 1.25 }, color: 'text.secondary', fontWeight: 400, flex: 'none' };
// Where there is no room for its words, only screen readers get them.
const ICON_IF_NARROW = {
  '@media (max-width: 1199px)': { fontSize: 0, minWidth: 32, minHeight: 32, '& > span': { m: 0 } },
};

/** They look like tabs, but each is a link to a page: the Tab key reaches it, and a screen reader calls it a link. */
function PageTabs({ path }: { path: string | undefined }) {
  return (
    <Tabs
      component="nav"
      value={PAGES.some((page) => page.path === path) && path}
      slotProps={{ root: { 'aria-label': 'Pages' }, list: { role: 'none' } }}
      sx={{ flex: { xs: '100%', md: 1 }, order: { xs: 1, md: 0 }, minWidth: 0 }}
    >
      {PAGES.map((page) => (
        <Tab
          key={page.path}
          value={page.path}
          label={page.title}
          href={`#/${page.path}`}
          role="link"
          tabIndex={0}
          aria-selected={undefined}
          aria-current={page.path === path ? 'page' : undefined}
          sx={{ flex: { xs: 1, md: 'none' }, px: { xs: 0, md: 1.25, lg: 2 } }}
        />
      ))}
    </Tabs>
  );
}

/** One button that goes through the themes. It shows the present one, and is named for the next. */
function ModeSwitch() {
  const { mode = 'system', setMode } = useColorScheme();
  const { icon, next } = MODES[mode];
  return (
    <IconButton title={MODES[next].title} onClick={() => setMode(next)}>
      <Icon path={icon} />
    </IconButton>
  );
}

export function TopBar({ path }: { path: string | undefined }) {
  const profileName = useProfile(({ profile }) => profile?.name);
  return (
    <AppBar position="static" color="inherit" elevation={0} sx={{ borderBottom: 1, borderColor: 'divider' }}>
      <Toolbar variant="dense" sx={{ ...PAGE_WIDTH, flexWrap: 'wrap', columnGap: { xs: 0, sm: 1 } }}>
        <Icon
          path={mdiCheckBold}
          sx={{ fontSize: 24, p: 0.5, mr: { xs: 0.75, sm: 0 }, borderRadius: 0.75, bgcolor: '#1f5fbf', color: '#fff' }}
        />
        <Typography
          variant="h2"
          component="span"
          sx={{ mr: { md: 2 }, [`@media (max-width: ${profileName ? 599 : 359}px)`]: { display: 'none' } }}
        >
          Claimcheck
        </Typography>
        <PageTabs path={path} />
        {profileName && <ProfileName name={profileName} />}
        <FilesButton
          label="Open profile file"
          title="Open a profile file: your team’s token types, errors and environments"
          icon={mdiAccountGroupOutline}
          onFiles={([file]) => void openProfileFile(file)}
          sx={{ ...QUIET, ...ICON_IF_NARROW, ml: 'auto' }}
        />
        <Button
          color="inherit"
          onClick={clearEverything}
          title="Clears every token, key and input. Saved presets and the profile are kept."
          sx={QUIET}
        >
          Clear everything
        </Button>
        <ModeSwitch />
      </Toolbar>
    </AppBar>
  );
}
