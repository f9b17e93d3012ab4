import { mdiAlert, mdiAlertCircle, mdiCheckCircle, mdiInformation } from '@mdi/js';
import type { ComponentProps } from 'react';
import styles from './Notice.module.css';

export type Tone = 'error' | 'warning' | 'info' | 'success';

const ICONS = { error: mdiAlertCircle, warning: mdiAlert, info: mdiInformation, success: mdiCheckCircle };
const WORDS = { error: 'Error', warning: 'Warning', info: 'Note', success: 'OK' };

const ToneIcon = ({ tone }: { tone: Tone }) => (
  <svg viewBox="0 0 24 24" aria-hidden className={styles.icon}>
    <path d={ICONS[tone]} />
  </svg>
);

/** An icon and a word, so that colour is never the only sign. */
export function Badge({ tone, children = WORDS[tone] }: { tone: Tone; children?: string }) {
  return (
    <span className={styles.badge} data-tone={tone}>
      <ToneIcon tone={tone} />
      {children}
    </span>
  );
}

export function Notice({ tone, isLead, children, ...div }: ComponentProps<'div'> & { tone: Tone; isLead?: boolean }) {
  return (
    <div className={isLead ? `${styles.notice} ${styles.lead}` : styles.notice} data-tone={tone} {...div}>
      <ToneIcon tone={tone} />
      <div className="stack tight">{children}</div>
    </div>
  );
}
