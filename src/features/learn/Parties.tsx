import { mdiArrowRight } from '@mdi/js';
import type { TokenType } from '@/core/token-types/token-type';
import styles from './Parties.module.css';

export function Parties({ signer, carrier, verifier }: TokenType['parties']) {
  return (
    <ol className={styles.parties} aria-label="The token’s way">
      {Object.entries({ 'Signs it': signer, 'Carries it': carrier, 'Verifies it': verifier }).map(
        ([role, party], index) => (
          <li key={role}>
            {index > 0 && (
              <svg viewBox="0 0 24 24" aria-hidden>
                <path d={mdiArrowRight} />
              </svg>
            )}
            <b>{role}</b> {party}
          </li>
        ),
      )}
    </ol>
  );
}
