import { valueAsText } from '../basics/json';
import { shorten } from '../basics/words';
import type { Catalogue } from '../catalogue/catalogue';
import { gateFor, type Gate } from '../gate/gate';
import { inspect } from '../inspect/inspect';
import type { Memory } from '../inspect/memory';
import type { KeyInput } from '../keys/key-reading';
import { BatchVerifier } from '../signature/batch-verifier';
import { clauseOf, isError, type Finding } from '../vocabulary/finding';
import { CrossChecks } from './cross-checks';
import type { Cause, Row } from './row';
import { SharedValues } from './shared-values';
import { pairsOf, Sightings, type Seen } from './sightings';

/** Enough to keep WebCrypto busy. With many more, their reports live long enough to be costly to collect. */
const BATCH = 32;

export class Judge {
  readonly sharedValues = new SharedValues();
  private readonly causes = new Map<string, Cause>();
  private readonly crossChecks = new CrossChecks<Row>();
  private file = { name: '', shown: '' };
  private readonly batch = new BatchVerifier();

  private constructor(
    private readonly catalogue: Catalogue,
    private readonly key: KeyInput,
    private readonly now: number,
    readonly gate: Gate,
  ) {}

  static async with(catalogue: Catalogue, key: KeyInput, now: number): Promise<Judge> {
    return new Judge(catalogue, key, now, gateFor((await inspect({ text: '', key, now }, catalogue)).reading));
  }

  private fileNamed(name: string): string {
    if (this.file.name !== name) this.file = { name, shown: this.gate.text(name) };
    return this.file.shown;
  }

  private causeOf({ code, path, severity }: Pick<Finding, 'code' | 'path' | 'severity'>): Cause {
    const id = `${severity} ${code}${path ? `@${path}` : ''}`;
    const cause = this.causes.get(id) ?? {
      id,
      code,
      path,
      severity,
      clause: clauseOf({ code, path }),
    };
    this.causes.set(id, cause);
    return cause;
  }

  /** Faults of time come and go only once, so halving finds the sighting at which the verdict turns. */
  private async failedBetween(
    text: string,
    { moments, exchange, first = 0, last = 0 }: Seen,
    failedAt: number,
  ): Promise<Row['failedBetween']> {
    const given = { text, exchange, batch: this.batch, memory: new Map() as Memory };
    const failsAt = async (now: number) => (await inspect({ ...given, now }, this.catalogue)).findings.some(isError);
    const isLate = failedAt !== first;
    if (!isLate && (await failsAt(last))) return undefined;
    const times = [...new Set([first, ...pairsOf(moments).map(([time]) => time), last])].sort((a, b) => a - b);
    if (!isLate) times.reverse();
    let [sound, failing] = [0, times.length - 1];
    while (failing - sound > 1) {
      const middle = (sound + failing) >> 1;
      if (await failsAt(times[middle] ?? 0)) failing = middle;
      else sound = middle;
    }
    const turn = times[failing] ?? failedAt;
    return isLate ? [turn, last] : [first, turn];
  }

  private async judge(text: string, seen: Seen) {
    const { key, batch, gate } = this;
    const given = { text, key, batch, exchange: seen.exchange, now: seen.first ?? this.now, usedUntil: seen.last };
    const report = await inspect(given, this.catalogue);
    const { token, type, signature } = report;
    // The key's own faults are shown once, beside the key.
    const findings = report.findings.filter(({ severity, aboutKey }) => severity !== 'info' && !aboutKey);
    const subject = valueAsText(token.payload.object[type.subjectClaim ?? 'sub']);
    const isFailing = findings.some(isError);
    const mayTurn = isFailing && seen.first !== seen.last && signature !== 'invalid' && token === report.pasted;
    // Not a spread, which here takes a third as long as the engine does.
    const row: Row = Object.assign(seen, {
      file: this.fileNamed(seen.file),
      where: gate.text(seen.where),
      token: text,
      typeId: type.id,
      typeName: type.name,
      subject: shorten(gate.text(subject), 200),
      signature,
      judgedAt: seen.first === undefined ? undefined : report.judgedAt,
      causes: [
        ...new Set(findings.map((found) => this.causeOf({ ...found, path: found.path && gate.text(found.path) }))),
      ],
      isFailing,
      failedBetween: mayTurn ? await this.failedBetween(text, seen, report.judgedAt) : undefined,
    });
    return { row, token, type };
  }

  /** Checks each token at the times it was seen: it fails if it had an error at any of them. */
  async judgeAll({ byToken }: Sightings, onProgress?: (fraction: number) => void): Promise<Row[]> {
    const entries = [...byToken];
    const rows: Row[] = [];
    while (rows.length < entries.length) {
      const batch = entries.slice(rows.length, rows.length + BATCH).map(([text, seen]) => this.judge(text, seen));
      for (const { row, token, type } of await Promise.all(batch)) {
        rows.push(row);
        this.crossChecks.note(row, token.payload.object, type, row.sends);
        this.sharedValues.note(row, token);
      }
      onProgress?.(rows.length / entries.length);
    }
    for (const [row, flag] of this.crossChecks.flags()) row.causes.push(this.causeOf({ ...flag, severity: 'warning' }));
    return rows;
  }
}
