import { fits, type Key } from '../keys/key';
import type { KeyReading } from '../keys/key-reading';
import type { TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { algorithmOf, type Algorithm } from '../vocabulary/algorithms';
import { checkSignature } from './check-signature';
import { candidatesFor, findSigner, isNamedBy } from './find-signer';
import type { ReplayOptions } from './replay-mistakes';
import { unverified, type SignatureCheck } from './signature-check';
import type { Replay } from './signing-mistake';

/** A full search for a cause can cost a thousand verifications. After this many, only the causes found are tried. */
const MOST_SEARCHES = 50;

/** A set with more keys than this is searched whole for only a few of the tokens that its usual keys do not verify. */
const [LARGE_SET, MOST_VAIN_SEARCHES] = [20, 5];

/** Verifies many tokens with one key. A signer repeats its mistake, so what one token proves is tried on the rest. */
export class BatchVerifier {
  private readonly proven: Replay[] = [];
  private searches = 0;
  private queue: Promise<unknown> = Promise.resolve();

  private readonly signers = new Set<Key>();
  private vainSearches = 0;

  async check(token: Token, type: TokenType, given: KeyReading, options?: ReplayOptions): Promise<SignatureCheck> {
    const algorithm = algorithmOf(token.header.object.alg, token.cleanSegments[2]);
    const readings = given.container?.entries.map((entry) => entry.reading) ?? [given];
    // A batch mixes vendors, so a key of another kind leaves a token unchecked, unless its kid names that key.
    const isForThis = (key: Key) => algorithm && (fits(key, algorithm) || isNamedBy(token, key));
    if (!algorithm || !readings.some(({ keys }) => keys.some(isForThis))) return unverified(token, type);
    const reading = given.keys.length > LARGE_SET ? await this.narrow(token, algorithm, given) : given;
    if (!reading) return unverified(token, type);
    const signature = await checkSignature(token, type, reading, { diagnoses: false });
    // Where no entry of a file is clearly the key, a cause may still show which it is.
    if (signature.signer || (signature.state === 'unchecked' && !reading.container)) return signature;
    if (this.searches >= MOST_SEARCHES) return this.explain(token, type, reading, options);
    return this.inTurn(() => this.explain(token, type, reading, options));
  }

  /** One search at a time, so that each profits from the one before. */
  private inTurn<Result>(search: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(search);
    this.queue = result;
    return result;
  }

  /** The few keys of a large set that matter to this token. Undefined when it has no kid and the search was given up. */
  private async narrow(token: Token, algorithm: Algorithm, set: KeyReading): Promise<KeyReading | undefined> {
    const candidates = candidatesFor(token, algorithm, set.keys);
    const [first] = candidates;
    if (!first) return set;
    const only = (key = first) => ({
      ...set,
      container: undefined,
      keys: [...new Set([first, key, ...candidates.slice(1, 2)])],
    });
    // It takes its turn at once, so that the result does not depend on which verification ends first.
    const byFirst = findSigner(token, algorithm, [first]);
    return this.inTurn(async () => {
      if (await byFirst) return only();
      const mayGoOn = this.vainSearches < MOST_VAIN_SEARCHES;
      const known = candidates.filter((key) => this.signers.has(key));
      const signer = await findSigner(token, algorithm, mayGoOn ? [...known, ...candidates] : known);
      if (signer) this.signers.add(signer.key);
      else this.vainSearches += 1;
      return (signer ?? (mayGoOn || 'kid' in token.header.object)) ? only(signer?.key) : undefined;
    });
  }

  private async explain(
    token: Token,
    type: TokenType,
    reading: KeyReading,
    options?: ReplayOptions,
  ): Promise<SignatureCheck> {
    const quick = await checkSignature(token, type, reading, { ...options, only: this.proven });
    if (quick.findings.some(({ certainty }) => certainty === 'proven') || this.searches >= MOST_SEARCHES) return quick;
    this.searches += 1;
    const full = await checkSignature(token, type, reading, options);
    this.proven.push(...(full.replays ?? []).filter(({ proof }) => proof));
    return full;
  }
}
