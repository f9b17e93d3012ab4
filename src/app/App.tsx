import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import { useEffect, useRef } from 'react';
import { Hint, PAGE_WIDTH, PageHeading } from '@/components/layout';
import { onDemand } from '@/components/on-demand';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { write } from '@/core/vocabulary/phrase';
import { useProfile } from '@/store/profile';
import { useSandbox } from '@/store/sandbox';
import { dismissStaleToast, useToast } from '@/store/toast';
import { useWorkspace } from '@/store/workspace';
import { CarryProfile } from './CarryProfile';
import { NoticesLink } from './NoticesLink';
import { PageBoundary } from './PageBoundary';
import { TopBar } from './TopBar';
import { UpdateOffer } from './UpdateOffer';
import { IS_HOSTED } from './edition';
import { ALL_PAGES } from './pages';
import { useRoute } from './route';

const SandboxBar = onDemand(async () => (await import('@/features/learn/SandboxBar')).SandboxBar);
const ProfileNotices = onDemand(async () => (await import('./ProfileNotices')).ProfileNotices, null);
const Toast = onDemand(async () => (await import('./Toast')).Toast, null);

export function App() {
  const { page: path, detail } = useRoute();
  const generation = useWorkspace((workspace) => workspace.generation);
  const showing = useSandbox((sandbox) => sandbox.showing);
  const page = ALL_PAGES.find((candidate) => candidate.path === path);
  const hasProfileNotice = useProfile((state) => Boolean(state.rejected ?? state.unreadable ?? state.notKept));
  const noCrypto = cryptoUnavailable();
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${page?.title ?? 'No such page'} · Claimcheck`;
    scrollTo(0, 0);
    // The button that led here is gone with its page, which would leave a keyboard user nowhere.
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [page, detail]);
  useEffect(dismissStaleToast, [page, detail, generation]);

  return (
    <>
      <TopBar path={page?.path} />
      {showing && <SandboxBar showing={showing} />}
      <Stack component="main" ref={main} tabIndex={-1} spacing={2} sx={{ ...PAGE_WIDTH, pt: 2, pb: 3, outline: 0 }}>
        <UpdateOffer />
        {hasProfileNotice && <ProfileNotices />}
        {noCrypto && (
          <Alert severity="warning">
            {write(noCrypto.message)} {write(noCrypto.remedy)}
          </Alert>
        )}
        <PageBoundary key={`${generation}/${path}`}>
          {page ? (
            <page.Component detail={detail} />
          ) : (
            <PageHeading title="There is no such page">Choose one above.</PageHeading>
          )}
        </PageBoundary>
        <Toasts />
      </Stack>
      <Box component="footer" sx={{ ...PAGE_WIDTH, pb: 3 }}>
        <Hint>
          {IS_HOSTED && (
            <>
              <Link href="claimcheck.html" download>
                Download the console as one file
              </Link>
              . It opens from a disk, with no network.{' '}
            </>
          )}
          <NoticesLink />
        </Hint>
        {IS_HOSTED && <CarryProfile />}
      </Box>
    </>
  );
}

function Toasts() {
  const { toast } = useToast();
  return <div role="status">{toast && <Toast {...toast} />}</div>;
}
