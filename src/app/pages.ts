import type { ComponentType } from 'react';
import { onDemand } from '@/components/on-demand';
import { InspectPage } from '@/features/inspect/InspectPage';

interface Page {
  path: string;
  title: string;
  /** `detail` is the route's second part, such as the token type. */
  Component: ComponentType<{ detail?: string }>;
}

export const PAGES: Page[] = [
  { path: 'inspect', title: 'Inspect', Component: InspectPage },
  { path: 'sign', title: 'Sign', Component: onDemand(async () => (await import('@/features/sign/SignPage')).SignPage) },
  { path: 'keys', title: 'Keys', Component: onDemand(async () => (await import('@/features/keys/KeysPage')).KeysPage) },
  {
    path: 'policy',
    title: 'Policy',
    Component: onDemand(async () => (await import('@/features/policy/PolicyPage')).PolicyPage),
  },
  { path: 'scan', title: 'Scan', Component: onDemand(async () => (await import('@/features/scan/ScanPage')).ScanPage) },
  {
    path: 'learn',
    title: 'Learn',
    Component: onDemand(async () => (await import('@/features/learn/LearnPage')).LearnPage),
  },
];

/** Few people write a profile, so its page has no tab. */
export const ALL_PAGES: Page[] = [
  ...PAGES,
  {
    path: 'profile',
    title: 'Profile',
    Component: onDemand(async () => (await import('@/features/profile/ProfilePage')).ProfilePage),
  },
];
