import { createTheme } from '@mui/material/styles';

const scheme = (colours: Record<'primary' | 'error' | 'warning' | 'success', string>, paper: string) => ({
  ...Object.fromEntries(Object.entries(colours).map(([name, main]) => [name, { main, contrastText: paper }])),
  info: { main: colours.primary, contrastText: paper },
});

const heading = (fontSize: string) => ({ fontSize, fontWeight: 600, lineHeight: 1.4, letterSpacing: 0 });
const colour = (name: string) => `var(--mui-palette-${name})`;
const MUTED = colour('text-secondary');
const DIVIDER = `1px solid ${colour('divider')}`;
const SELECTED = { background: colour('primary-main'), color: colour('primary-contrastText') };

const PHONE = '@media (max-width: 599.95px)';
/** On a phone, what is pressed is at least as large as a fingertip. */
const TOUCH_TARGET = { [PHONE]: { '&&': { minHeight: 44, minWidth: 44 } } };

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'data' },
  colorSchemes: {
    light: {
      palette: {
        ...scheme({ primary: '#1f5fbf', error: '#b8261f', warning: '#8a5400', success: '#1a6f3b' }, '#fff'),
        background: { default: '#f4f5f7', paper: '#fff' },
        text: { primary: '#1b2029', secondary: '#555e6d' },
        action: { active: '#555e6d' },
        divider: '#dde1e7',
      },
    },
    dark: {
      palette: {
        ...scheme({ primary: '#8ab4f8', error: '#ff8f87', warning: '#f0b85a', success: '#72cf94' }, '#12151a'),
        background: { default: '#12151a', paper: '#1a1e25' },
        text: { primary: '#e5e8ed', secondary: '#a3acba' },
        action: { active: '#a3acba' },
        divider: '#323944',
      },
    },
  },
  shape: { borderRadius: 8 },
  typography: {
    fontFamily: 'var(--sans)',
    h1: heading('1.5rem'),
    h2: heading('1rem'),
    h3: heading('0.875rem'),
    body1: { fontSize: '0.875rem' },
    body2: { fontSize: '0.8125rem' },
    button: { textTransform: 'none', fontWeight: 600 },
  },
  components: {
    MuiAccordion: {
      defaultProps: { disableGutters: true, square: true, elevation: 0 },
      styleOverrides: { root: { background: 'none', borderTop: DIVIDER, '&::before': { display: 'none' } } },
    },
    MuiAccordionDetails: { styleOverrides: { root: { padding: '16px 0 0' } } },
    MuiAccordionSummary: {
      styleOverrides: { root: { minHeight: 0, padding: '12px 0 0', fontWeight: 600 }, content: { margin: 0 } },
    },
    MuiAlert: {
      // Most are part of the page. One that must be announced says so itself.
      defaultProps: { role: 'none' },
      styleOverrides: {
        root: ({ ownerState: { severity = 'success' } }) => ({
          color: colour('text-primary'),
          fontSize: '0.875rem',
          background: `color-mix(in srgb, var(--mui-palette-${severity}-main) 8%, var(--mui-palette-background-paper))`,
          border: `1px solid rgb(var(--mui-palette-${severity}-mainChannel) / 0.25)`,
        }),
        message: { flex: 1 },
        action: { flex: 'none' },
      },
    },
    MuiButton: {
      defaultProps: { size: 'small', disableElevation: true },
      styleOverrides: { root: { minWidth: 0 }, sizeSmall: { paddingInline: 10 }, startIcon: { marginRight: 6 } },
    },
    MuiButtonBase: { defaultProps: { disableRipple: true }, styleOverrides: { root: TOUCH_TARGET } },
    MuiCard: { defaultProps: { variant: 'outlined' } },
    MuiChip: { defaultProps: { size: 'small' } },
    MuiFormHelperText: { styleOverrides: { root: { margin: '4px 0 0', fontSize: '0.8125rem', lineHeight: 1.4 } } },
    MuiFormLabel: { styleOverrides: { root: { color: colour('text-primary'), fontWeight: 600 } } },
    MuiIconButton: { defaultProps: { size: 'small' } },
    MuiInputBase: {
      defaultProps: { disableInjectingGlobalStyles: true },
      styleOverrides: {
        root: {
          [PHONE]: {
            minHeight: 44,
            '& > :is(input, select):not([role=combobox])': { minHeight: 44, boxSizing: 'border-box' },
          },
        },
        input: { '&::placeholder': { fontFamily: 'var(--sans)', color: MUTED, opacity: 1 } },
      },
    },
    MuiListSubheader: { styleOverrides: { root: { fontSize: '0.75rem', fontWeight: 600, lineHeight: 2.5 } } },
    MuiStack: { defaultProps: { spacing: 1.5, useFlexGap: true } },
    MuiSvgIcon: { defaultProps: { fontSize: 'small' } },
    MuiToggleButton: { styleOverrides: { root: { '&&.Mui-selected': SELECTED } } },
    MuiTab: { styleOverrides: { root: { minWidth: 0, '&&&': { outlineOffset: -4 } } } },
    MuiTable: { defaultProps: { size: 'small' } },
    MuiTableCell: {
      styleOverrides: {
        root: { padding: '4px 8px', verticalAlign: 'top', borderBottom: 0, borderTop: DIVIDER },
        head: { color: MUTED, fontWeight: 400, border: 0 },
      },
    },
  },
});
