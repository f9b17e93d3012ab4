import { ThemeProvider } from '@mui/material/styles';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { watchStoredProfile } from '@/store/profile';
import { App } from './App';
import { loadGivenProfile } from './given-profile';
import { watchAddress } from './route';
import { theme } from './theme';
import './global.css';

watchStoredProfile();
void loadGivenProfile();
watchAddress();

// A file dropped beside a field would replace the page, and with it everything typed.
for (const name of ['dragover', 'drop'] as const) {
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <ThemeProvider theme={theme} modeStorageKey="claimcheck.colour-mode.v1" noSsr disableTransitionOnChange>
      <App />
    </ThemeProvider>
  </StrictMode>,
);
