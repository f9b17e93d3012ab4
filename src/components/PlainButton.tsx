import type { ComponentProps } from 'react';
import styles from './PlainButton.module.css';

interface Look {
  variant?: 'text' | 'outlined' | 'contained' | 'quiet';
}

export type PlainButtonProps = ComponentProps<'button'> & Look;

/** Stands in for MUI's button on the first screen, which starts without MUI (docs/performance.md). */
export function PlainButton({ variant = 'text', ...button }: PlainButtonProps) {
  return <button type="button" className={styles.button} data-variant={variant} {...button} />;
}

export function PlainLinkButton({ variant = 'text', ...link }: ComponentProps<'a'> & Look) {
  return <a className={styles.button} data-variant={variant} {...link} />;
}
