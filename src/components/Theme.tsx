import {
  createTheme,
  ThemeProvider,
  type PaletteMode,
  type Theme as MuiTheme,
  type ThemeOptions,
} from '@mui/material/styles';
import { useSyncExternalStore, type ReactNode } from 'react';

const LOOK: ThemeOptions = {
  shape: { borderRadius: 6 },
  typography: {
    fontFamily: 'inherit',
    body1: { fontSize: '0.875rem' },
    button: { textTransform: 'none', fontWeight: 600 },
  },
  components: {
    MuiButtonBase: { defaultProps: { disableRipple: true } },
    MuiButton: {
      defaultProps: { size: 'small', disableElevation: true },
      styleOverrides: { root: { minWidth: 0, padding: '2px 10px', textAlign: 'left' }, text: { padding: '1px 6px' } },
    },
  },
};

// MUI's own colour schemes build and parse hundreds of CSS variables at every start, which is slow.
function buildTheme(mode: PaletteMode) {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string) => style.getPropertyValue(`--${name}`).trim() || '#777';
  return createTheme({
    ...LOOK,
    palette: {
      mode,
      ...Object.fromEntries(
        ['primary', 'error', 'warning', 'success'].map((name) => [
          name,
          { main: colour(name), contrastText: colour('paper') },
        ]),
      ),
      background: { default: colour('ground'), paper: colour('paper') },
      text: { primary: colour('text'), secondary: colour('muted') },
      divider: colour('divider'),
    },
  });
}

const themes: Partial<Record<PaletteMode, MuiTheme>> = {};
const themeFor = (mode: PaletteMode) => (themes[mode] ??= buildTheme(mode));

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function onSchemeChange(notify: () => void) {
  prefersDark.addEventListener('change', notify);
  return () => prefersDark.removeEventListener('change', notify);
}

export function Theme({ children }: { children: ReactNode }) {
  const mode = useSyncExternalStore(onSchemeChange, () => (prefersDark.matches ? 'dark' : 'light'));
  return <ThemeProvider theme={themeFor(mode)}>{children}</ThemeProvider>;
}
