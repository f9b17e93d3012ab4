import { createTheme } from '@mui/material/styles';

export const theme = createTheme({
  cssVariables: true,
  colorSchemes: {
    light: {
      palette: {
        primary: { main: '#1f5fbf' },
        error: { main: '#b8261f' },
        warning: { main: '#8a5400' },
        success: { main: '#1a6f3b' },
        background: { default: '#f4f5f7', paper: '#ffffff' },
        text: { primary: '#1b2029', secondary: '#555e6d' },
        divider: '#d9dde4',
      },
    },
    dark: {
      palette: {
        primary: { main: '#8ab4f8' },
        error: { main: '#ff8f87' },
        warning: { main: '#f0b85a' },
        success: { main: '#72cf94' },
        background: { default: '#12151a', paper: '#1a1e25' },
        text: { primary: '#e5e8ed', secondary: '#a3acba' },
        divider: '#323944',
      },
    },
  },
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
    MuiInputBase: {
      defaultProps: { disableInjectingGlobalStyles: true },
      styleOverrides: {
        root: {
          border: '1px solid var(--field-border)',
          borderRadius: 6,
          background: 'var(--mui-palette-background-paper)',
          '&.Mui-focused': { outline: '2px solid var(--mui-palette-primary-main)', outlineOffset: -1 },
          '&.Mui-error': { borderColor: 'var(--mui-palette-error-main)' },
        },
        input: {
          padding: '5px 8px',
          textOverflow: 'ellipsis',
          '&::placeholder': { color: 'var(--mui-palette-text-secondary)', opacity: 1, fontFamily: 'var(--sans)' },
        },
      },
    },
  },
});
