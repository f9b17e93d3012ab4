import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './colours.css';
import './global.css';
import { App } from './App';
import { watchAddress } from './route';

watchAddress();

// A file dropped beside a field would replace the page, and with it everything typed.
for (const name of ['dragover', 'drop'] as const) {
  addEventListener(name, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

// At once, so that what the first render compiles is in the browser's code cache for the next visit.
flushSync(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  ),
);
