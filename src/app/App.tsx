import { useEffect, useRef } from 'react';
import { Notice } from '@/components/Notice';
import { onDemand } from '@/components/on-demand';
import { PlainButton } from '@/components/PlainButton';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { clearEverything } from '@/store/clear-everything';
import { useSandbox } from '@/store/sandbox';
import { useWorkspace } from '@/store/workspace';
import styles from './App.module.css';
import { PageBoundary } from './PageBoundary';
import { PAGES } from './pages';
import { useRoute } from './route';
import { UpdateOffer } from './UpdateOffer';

const SandboxBar = onDemand(async () => (await import('@/features/learn/SandboxBar')).SandboxBar);

export function App() {
  const { page: path, detail } = useRoute();
  const generation = useWorkspace((workspace) => workspace.generation);
  const showing = useSandbox((sandbox) => sandbox.showing);
  const page = PAGES.find((candidate) => candidate.path === path);
  const noCrypto = cryptoUnavailable();
  const main = useRef<HTMLElement>(null);

  useEffect(() => {
    document.title = `${page?.title ?? 'No such page'} · Claimcheck`;
    scrollTo(0, 0);
    // The button that led here is gone with its page, which would leave a keyboard user nowhere.
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [page, detail]);

  return (
    <>
      <header className={styles.bar}>
        <b className={styles.name}>Claimcheck</b>
        <nav aria-label="Pages" className={styles.pages}>
          {PAGES.map((target) => (
            <a key={target.path} href={`#/${target.path}`} aria-current={target === page ? 'page' : undefined}>
              {target.title}
            </a>
          ))}
        </nav>
        <PlainButton
          variant="quiet"
          onClick={clearEverything}
          title="Forgets every token, key and input. Saved presets stay."
        >
          Clear everything
        </PlainButton>
      </header>
      {showing && <SandboxBar showing={showing} />}
      <main ref={main} tabIndex={-1} className={`stack ${styles.main}`}>
        <UpdateOffer />
        {noCrypto && (
          <Notice tone="warning">
            {noCrypto.message} {noCrypto.remedy}
          </Notice>
        )}
        <PageBoundary key={`${generation}/${path}`}>
          {page ? <page.Component detail={detail} /> : <h1>There is no such page. Choose one above.</h1>}
        </PageBoundary>
      </main>
    </>
  );
}
