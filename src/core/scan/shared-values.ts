import { stringify, type Json, type JsonObject } from '../basics/json';
import { shorten } from '../basics/words';
import type { Gate } from '../gate/gate';
import type { Token } from '../token/token';
import type { Cause, Row } from './row';

/** A value that failing tokens have and passing ones lack. */
export interface SharedValue {
  name: string;
  /** As JSON. */
  value: string;
  /** Set when it is shared by the tokens of one cause, and not by the failing ones at large. */
  cause?: Cause;
  failing: number;
  /** The tokens that fail, or that have the cause. */
  among: number;
  sound: number;
}

/** A name with more values than this tells tokens apart, as an id does. */
const MOST_VALUES = 200;
const MOST_NAMES = 200;
const MOST_SHOWN = 4;
const OF_EACH_TOKEN = new Set(['iat', 'exp', 'nbf', 'jti']);

/** Tokens by their worst cause. The passing ones are under `undefined`. */
type Tally = Map<Cause | undefined, number>;

const bump = (tally: Tally, cause: Cause | undefined) => tally.set(cause, (tally.get(cause) ?? 0) + 1);
const sum = (tally: Tally, causes: Cause[]) => causes.reduce((total, cause) => total + (tally.get(cause) ?? 0), 0);

/** An audience may be a list of one. Other objects are not compared. */
const comparable = (member: Json = null) =>
  Array.isArray(member) && member.length === 1 ? (member[0] ?? null) : member;

const shown = (name: string, value: Json) => ({ name: shorten(name, 40), value: shorten(stringify(value), 100) });

export const hasSharedValue = ({ header, payload }: Token, shared: SharedValue): boolean =>
  Object.entries({ ...payload.object, ...header.object }).some(
    ([name, member]) => shorten(name, 40) === shared.name && shown(name, comparable(member)).value === shared.value,
  );

export class SharedValues {
  private readonly all: Tally = new Map();
  /** Null for a name that was given up. */
  private readonly byName = new Map<string, Map<Json, Tally> | null>();

  note({ isFailing, causes }: Row, { header, payload }: Token): void {
    const cause = isFailing ? causes[0] : undefined;
    bump(this.all, cause);
    this.noteMembers(header.object, cause);
    this.noteMembers(payload.object, cause, header.object);
  }

  private noteMembers(members: JsonObject, cause: Cause | undefined, counted: JsonObject = {}): void {
    for (const name in members) {
      let values = this.byName.get(name);
      if (values === null || OF_EACH_TOKEN.has(name) || Object.hasOwn(counted, name)) continue;
      if (!values && this.byName.size >= MOST_NAMES) continue;
      if (!values) this.byName.set(name, (values = new Map<Json, Tally>()));
      const value = comparable(members[name]);
      if (typeof value === 'object') continue;
      let tally = values.get(value);
      if (!tally) values.set(value, (tally = new Map() as Tally));
      bump(tally, cause);
      if (values.size > MOST_VALUES) this.byName.set(name, null);
    }
  }

  /** Values that four in five of the failing tokens have, and at most one in twenty of the passing ones. */
  find(gate: Gate): SharedValue[] {
    const soundTokens = this.all.get(undefined) ?? 0;
    const causes = [...this.all.keys()].flatMap((cause) => cause ?? []);
    const groups = [causes, ...(causes.length > 1 ? causes.slice(0, 50).map((cause) => [cause]) : [])];
    const found: SharedValue[] = [];
    for (const [name, values] of soundTokens > 0 ? this.byName : []) {
      for (const [value, tally] of values ?? []) {
        const sound = tally.get(undefined) ?? 0;
        const isShared = (group: Cause[]) => sum(tally, group) >= Math.max(2, 0.8 * sum(this.all, group));
        const group = 20 * sound <= soundTokens ? groups.find(isShared) : undefined;
        if (!group || !gate.passes(name) || !gate.passes(value, name)) continue;
        found.push({
          ...shown(name, value),
          cause: group === causes ? undefined : group[0],
          failing: sum(tally, group),
          among: sum(this.all, group),
          sound,
        });
      }
    }
    return found.sort((a, b) => b.failing - b.sound - (a.failing - a.sound)).slice(0, MOST_SHOWN);
  }
}
