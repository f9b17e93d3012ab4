import { valueAsText } from '../basics/json';
import { shorten } from '../basics/words';
import type { Catalogue } from '../catalogue/catalogue';
import { gateFor, type Gate } from '../gate/gate';
import { inspect } from '../inspect/inspect';
import type { Memory } from '../inspect/memory';
import type { KeyInput } from '../keys/key-reading';
import { BatchVerifier } from '../signature/batch-verifier';
import { clauseOf, type Finding } from '../vocabulary/finding';
import { CrossChecks } from './cross-checks';
import { findFailure, markFailures, type Check } from './find-failure';
import type { Cause, Row } from './row';
import { SharedValues } from './shared-values';
import type { Seen, Sightings } from './sightings';

/** Enough to keep WebCrypto busy. With many more, their reports live long enough to be costly to collect. */
const BATCH = 32;

const NO_KEY: KeyInput = { text: '' };

interface Settings {
  key: KeyInput;
  now: number;
  environment?: string;
}

export class Judge {
  readonly sharedValues = new SharedValues();
  private readonly causes = new Map<string, Cause>();
  private readonly crossChecks = new CrossChecks<Row>();
  private file = { name: '', shown: '' };
  private readonly batch = new BatchVerifier();

  private constructor(
    private readonly catalogue: Catalogue,
    private readonly given: Settings,
    readonly gate: Gate,
  ) {}

  static async with(catalogue: Catalogue, given: Settings): Promise<Judge> {
    return new Judge(catalogue, given, gateFor((await inspect({ ...given, text: '' }, catalogue)).reading));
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

  /** A key of another kind leaves a token to its environment's keys. */
  private async keyFor(text: string): Promise<KeyInput> {
    const { given, batch, catalogue } = this;
    const { signature, origin } = await inspect({ ...given, text, batch }, catalogue);
    if (signature !== 'unchecked' || !origin) return given.key;
    const alone = await inspect({ ...given, text, batch, key: NO_KEY }, catalogue);
    return alone.origin?.usesItsKeys ? NO_KEY : given.key;
  }

  private async judge(text: string, seen: Seen) {
    const { catalogue, batch, gate } = this;
    const { now, environment } = this.given;
    // A token that is checked several times is read and verified once.
    const memory: Memory | undefined = seen.others || seen.first !== seen.last ? new Map() : undefined;
    const key = catalogue.profile && this.given.key.text ? await this.keyFor(text) : this.given.key;
    const check: Check = (time, exchange, usedUntil) =>
      inspect(
        { text, key, batch, memory, exchange, environment, now: time ?? seen.first ?? now, usedUntil },
        catalogue,
      );
    const { sighting, report, isFailing } = await findFailure(seen, check);
    if (isFailing) await markFailures(seen, sighting, report, check);
    const { token, type, signature, origin } = report;
    // The key's own faults are shown once, beside the key.
    const findings = report.findings.filter(({ severity, aboutKey }) => severity !== 'info' && !aboutKey);
    const subject = valueAsText(token.payload.object[type.subjectClaim ?? 'sub']);
    const { file, place, time, status, exchange } = sighting;
    // Not a spread, which here takes a third as long as the engine does.
    const row: Row = Object.assign(seen, {
      file: this.fileNamed(file),
      where: gate.text(typeof place === 'number' ? `line ${place}` : place),
      time,
      status,
      exchange,
      // These have not passed the gate.
      place: 0,
      lastFile: '',
      lastPlace: 0,
      others: undefined,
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
    });
    if (origin) Object.assign(row, { environment: origin.environment, usesProfileKeys: origin.usesItsKeys });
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
