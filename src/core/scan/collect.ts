import { defineMessages } from '../vocabulary/define-messages';
import { tooLarge, type Finding } from '../vocabulary/finding';
import { assertText, readText, startOfText } from './files/read-text';
import { watched, type Source } from './files/source';
import { eachFile, PastLimit, reasonOf, type ScanLimits } from './files/unpack';
import { openLog } from './formats/all-formats';
import { FiddlerSessions } from './formats/fiddler';
import { har } from './formats/har';
import { Traffic } from './requests/traffic';
import { Sightings } from './sightings';
import type { TimeChoices } from './times/evidence';
import { LogClock } from './times/log-clock';

export interface LogFile {
  name: string;
  /** As in "read as …". */
  format: string;
  clock: LogClock;
}

/** Why a file, or the whole scan, was not read to its end. */
export interface Problem {
  file?: string;
  finding: Finding;
}

/** Folders, and what macOS leaves in archives. */
const NO_LOG = /\/$|(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$)/;

const messages = defineMessages('scan', {
  stopped: {
    code: 'input-damaged',
    message: 'Reading stopped at {{position}}, because {{reason}}. The results cover what came before.',
    remedy: 'Ask for the file again if the rest matters.',
  },
  unreadable: {
    code: 'input-damaged',
    message: 'The file cannot be read, because {{reason}}.',
    remedy: 'Open it as text, HAR, gzip, zip or tar.',
    severity: 'error',
  },
  pastLimit: {
    code: 'input-too-large',
    message: '{{limit}} The scan stopped there.',
    remedy: 'Unpack it, and scan the parts that matter.',
  },
});

const damage = (reason: string, position?: string) =>
  position ? messages.stopped({ position, reason }) : messages.unreadable({ reason });

/** Finds every token in some files. Damage ends the reading of one, and what was read until then is kept. */
export class Collector {
  readonly sightings = new Sightings();
  readonly files: LogFile[] = [];
  readonly problems: Problem[] = [];
  readonly traffic: Traffic[] = [];
  private readonly captures = new Map<string, FiddlerSessions>();

  constructor(
    private readonly choices: TimeChoices,
    private readonly now: number,
    private readonly limits: ScanLimits,
  ) {}

  async collect(sources: Source[]): Promise<void> {
    const size = sources.reduce((sum, source) => sum + source.size, 0);
    if (size > this.limits.log) {
      const what = sources.length > 1 ? 'The selection' : 'The file';
      return void this.problems.push({ finding: tooLarge(what, size, this.limits.log) });
    }
    try {
      await eachFile(sources, this.limits, {
        read: (file, head) => this.readFile(file, head),
        damaged: (file, reason) => this.problems.push({ file, finding: damage(reason) }),
      });
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.problems.unshift({ finding: messages.pastLimit({ limit: error.message }) });
    }
    for (const capture of this.captures.values()) capture.end();
    for (const { clock } of this.files) clock.end();
  }

  private clockFor(name: string): LogClock {
    return new LogClock(this.choices, this.now, (appearance, time) => this.sightings.add(appearance, time, name));
  }

  private captureOf(name: string): FiddlerSessions {
    let capture = this.captures.get(name);
    if (!capture) {
      const clock = this.clockFor(name);
      this.files.push({ name, format: 'a Fiddler capture', clock });
      const traffic = new Traffic(name, { mayBeStripped: false });
      this.traffic.push(traffic);
      this.captures.set(name, (capture = new FiddlerSessions((appearance) => clock.add(appearance), traffic.add)));
    }
    return capture;
  }

  private async readFile(file: Source, head: Uint8Array): Promise<void> {
    const archive = FiddlerSessions.archiveOf(file.name);
    if (archive) return this.captureOf(archive).add(file.name, file.chunks);
    if (NO_LOG.test(file.name)) return;
    assertText(head);
    await this.readLog(file, head);
  }

  private async readLog({ name, size, chunks }: Source, head: Uint8Array): Promise<void> {
    const { limits } = this;
    const clock = this.clockFor(name);
    clock.head = startOfText(head);
    const traffic = new Traffic(name, { mayBeStripped: true });
    const { format, reader } = openLog(clock.head, (appearance) => clock.add(appearance), traffic.add);
    if (format === har) this.traffic.push(traffic);
    this.files.push({ name, format: format.name, clock });
    const stop = (found: Finding) => void this.problems.push({ file: name, finding: found });
    let reason: string | undefined;
    let read = 0;
    try {
      for await (const text of readText(
        head,
        watched(chunks, (length) => (read += length)),
      )) {
        if (format === har && size > limits.har) return stop(tooLarge('The HAR file', size, limits.har));
        if (format === har && read > limits.har) return stop(tooLarge('The HAR file so far', read, limits.har));
        reader.write(text);
      }
    } catch (error) {
      reason = reasonOf(error);
    }
    try {
      reader.end();
    } catch (error) {
      reason ??= reasonOf(error);
    }
    clock.end();
    clock.head = '';
    if (reason) stop(damage(reason, reader.position));
  }
}
