import { clauseOf, isError, worstFirst, type Finding } from '../finding';
import { valueAsText } from '../json';
import { NO_KEY, type KeyInput, type KeyReading } from '../keys/key-reading';
import { fits } from '../keys/key';
import { readKey } from '../keys/read-key';
import { secretTextsOf } from '../keys/secret-texts';
import { checkLeakedSecret } from '../rules/check-leaked-secret';
import { checkRules, recogniseToken } from '../rules/check-rules';
import { algorithmNamed } from '../signature/algorithms';
import { checkSignature, type SignatureCheck, type SignatureState } from '../signature/check-signature';
import { checkWithoutKey } from '../signature/check-without-key';
import { isSensitiveText, REMOVED } from '../support/redaction';
import { parseToken } from '../token/parse-token';
import type { Token } from '../token/token';
import type { TokenType } from '../token-types/token-type';
import { shorten } from '../words';
import { CrossChecks } from './cross-checks';
import type { Seen, Sightings } from './sightings';

/** A finding without its wording, so that thousands of tokens share one. */
export interface Cause extends Pick<Finding, 'code' | 'path' | 'severity'> {
  id: string;
  clause: string;
}

export interface Row extends Seen {
  token: string;
  typeId: string;
  subject: string;
  signature: SignatureState;
  /** The sighting at which it failed, or else its first. Undefined stands for now. */
  judgedAt: number | undefined;
  causes: Cause[];
  isFailing: boolean;
}

/** Looking for a signature's cause costs a thousand verifications. Later failures are plain mismatches. */
export const MOST_DIAGNOSED = 50;
const BATCH = 500;

class Judge {
  private readonly causes = new Map<string, Cause>();
  private readonly readings = new Map<string, Promise<KeyReading>>();
  private readonly crossChecks = new CrossChecks<Row>();
  private diagnosed = 0;

  constructor(
    private readonly key: KeyInput,
    private readonly now: number,
  ) {}

  private causeOf(
    { code, path, severity }: Pick<Finding, 'code' | 'path' | 'severity'>,
    secrets: string[] = [],
  ): Cause {
    const safePath = path && isSensitiveText(path, secrets) ? REMOVED : path;
    const id = `${severity} ${code}${safePath ? `@${safePath}` : ''}`;
    const cause = this.causes.get(id) ?? {
      id,
      code,
      path: safePath,
      severity,
      clause: clauseOf({ code, path: safePath }),
    };
    this.causes.set(id, cause);
    return cause;
  }

  private readingFor({ key }: TokenType): Promise<KeyReading> {
    const encoding = key.encoding ?? 'text';
    const reading = this.readings.get(encoding) ?? readKey(this.key, { encoding });
    this.readings.set(encoding, reading);
    return reading;
  }

  /** A log mixes vendors, so a key of another kind leaves a token unchecked, not failing. */
  private async verify(token: Token, type: TokenType, reading: KeyReading): Promise<SignatureCheck> {
    const algorithm = algorithmNamed(token.header.object.alg);
    if (!algorithm || !reading.keys.some((key) => fits(key, algorithm))) return checkWithoutKey(token, type);
    const plain = await checkSignature(token, type, reading, { diagnoses: false });
    return plain.state === 'invalid' && (this.diagnosed += 1) <= MOST_DIAGNOSED
      ? checkSignature(token, type, reading)
      : plain;
  }

  private toRow(token: Token, type: TokenType, seen: Seen, signature: SignatureCheck, reading: KeyReading): Row {
    const rules = checkRules(token, type);
    // Faults of time only come and go once, so the first and last sightings stand for all between.
    const times = seen.first === undefined ? [undefined] : [...new Set([seen.first, seen.last])];
    const atTimes = times.map((time) => ({ time, findings: rules.at(time ?? this.now) }));
    const secrets = secretTextsOf(reading);
    const findings = [
      ...checkLeakedSecret(token.payload.object, reading),
      ...rules.timeless,
      ...signature.findings,
      ...atTimes.flatMap((at) => at.findings),
    ].filter(({ severity, aboutKey }) => severity !== 'info' && !aboutKey);
    const subject = valueAsText(token.payload.object[type.subjectClaim ?? 'sub']);
    const row = {
      ...seen,
      where: isSensitiveText(seen.where, secrets) ? seen.where.replace(/,.*/s, '') : seen.where,
      token: token.text,
      typeId: type.id,
      subject: isSensitiveText(subject, secrets) ? REMOVED : shorten(subject, 200),
      signature: signature.state,
      judgedAt: (atTimes.find((at) => at.findings.some(isError)) ?? atTimes[0])?.time,
      causes: [...new Set(worstFirst(findings).map((found) => this.causeOf(found, secrets)))],
      isFailing: findings.some(isError),
    };
    this.crossChecks.note(row, token.payload.object, type, seen.sends);
    return row;
  }

  judge(text: string, seen: Seen): Row | Promise<Row> {
    const token = parseToken(text);
    const type = recogniseToken(token);
    if (this.key.text === '') return this.toRow(token, type, seen, checkWithoutKey(token, type), NO_KEY);
    return this.readingFor(type).then(async (reading) =>
      this.toRow(token, type, seen, await this.verify(token, type, reading), reading),
    );
  }

  addCrossChecks(): void {
    for (const [row, flag] of this.crossChecks.flags()) row.causes.push(this.causeOf({ ...flag, severity: 'warning' }));
  }
}

/** Judges each token at the times it was seen: it fails if it had an error at any of them. */
export async function judgeAll(
  { byToken }: Sightings,
  key: KeyInput,
  now: number,
  onProgress?: (fraction: number) => void,
): Promise<Row[]> {
  const judge = new Judge(key, now);
  const entries = [...byToken];
  const rows: Row[] = [];
  while (rows.length < entries.length) {
    const batch = entries.slice(rows.length, rows.length + BATCH).map(async ([text, seen]) => judge.judge(text, seen));
    rows.push(...(await Promise.all(batch)));
    onProgress?.(rows.length / entries.length);
  }
  judge.addCrossChecks();
  return rows;
}
