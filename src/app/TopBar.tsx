import { mdiCheckBold, mdiWhiteBalanceSunny, mdiWeatherNight, mdiMonitor } from '@mdi/js';
import AppBar from '@mui/material/AppBar';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import { useColorScheme } from '@mui/material/styles';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import Toolbar from '@mui/material/Toolbar';
import Typography from '@mui/material/Typography';
import { Icon } from '@/components/Icon';
import { PAGE_WIDTH } from '@/components/layout';
import { clearEverything } from '@/store/clear-everything';
import { PAGES } from './pages';

const MODES = [
  ['light', 'Light theme', mdiWhiteBalanceSunny],
  ['dark', 'Dark theme', mdiWeatherNight],
  ['system', 'The system’s theme', mdiMonitor],
] as const;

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
          sx={{ flex: { xs: 1, md: 'none' }, px: { xs: 0, md: 2 } }}
        />
      ))}
    </Tabs>
  );
}

function ModeSwitch() {
  const { mode, setMode } = useColorScheme();
  return (
    <Box
      role="group"
      aria-label="Theme"
      sx={{ display: 'flex', border: { sm: 1 }, borderColor: { sm: 'divider' }, borderRadius: 4 }}
    >
      {MODES.map(([value, title, icon]) => (
        <IconButton
          key={value}
          title={title}
          aria-pressed={value === mode}
          onClick={() => setMode(value)}
          sx={value === mode ? { color: 'primary.main', bgcolor: 'action.selected' } : undefined}
        >
          <Icon path={icon} />
        </IconButton>
      ))}
    </Box>
  );
}

export function TopBar({ path }: { path: string | undefined }) {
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
          sx={{ mr: { md: 2 }, '@media (max-width: 384px)': { display: 'none' } }}
        >
          Claimcheck
        </Typography>
        <PageTabs path={path} />
        <Button
          color="inherit"
          onClick={clearEverything}
          title="Clears every token, key and input. Saved presets are kept."
          sx={{ ml: 'auto', px: { xs: 0.5, sm: 1.25 }, color: 'text.secondary', fontWeight: 400 }}
        >
          Clear everything
        </Button>
        <ModeSwitch />
      </Toolbar>
    </AppBar>
  );
}
