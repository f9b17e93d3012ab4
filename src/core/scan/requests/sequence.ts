import { stringify } from '../../basics/json';
import { remembered } from '../../basics/remembered';
import { parseToken } from '../../token/parse-token';
import type { Call } from './traffic';

/** Seconds within which a request counts as the retry of another, or as the one that it led to. */
const [AT_ONCE, SOON, AFTER_A_REFRESH, AFTER_TYPING] = [2, 10, 60, 300];

/** Two tokens that agree in these are for the same user and the same calls. */
const PURPOSE = ['iss', 'sub', 'aud', 'azp', 'client_id', 'scope', 'scp', 'typ', 'token_type', 'token_use'];

const claimsOf = remembered((token) => {
  const { payload } = parseToken(token);
  const { iss, sub = null, aud = null, exp, iat } = payload.object;
  return {
    subject: stringify(sub),
    issuer: typeof iss === 'string' && URL.canParse(iss) ? iss : undefined,
    audience: stringify(aud),
    purpose: payload.isWhole ? stringify(PURPOSE.map((name) => payload.object[name] ?? null)) : undefined,
    age: Number(iat ?? exp),
  };
});

const addressOf = ({ origin, path }: Call) => origin + path;
const endpointOf = (call: Call) => `${call.method} ${addressOf(call)} ${call.grant ?? ''} ${call.operation}`;
const siteOf = (url: string) => new URL(url).hostname.split('.').slice(-2).join('.');
const valueOf = ({ credential }: Call) => ('value' in credential ? credential.value : undefined);
/** Calls with no time count as following each other at once. */
const gapBetween = (a: Call, b: Call) => Math.abs(b.start - a.start) || 0;

/** Of calls in the order of their times. */
function nearest(calls: Call[], to: Call): Call | undefined {
  let [low, high] = [0, calls.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((calls[middle]?.start ?? 0) < to.start) low = middle + 1;
    else high = middle;
  }
  const [before, after] = [calls[low - 1], calls[low]];
  return before && after && gapBetween(after, to) < gapBetween(before, to) ? after : (before ?? after);
}

/** What a working example shares with the request, best first. A token endpoint takes other tokens than its API. */
const LIKENESSES: ((call: Call) => string)[] = [
  ({ method, origin, route }) => `${method} ${origin}${route}`,
  ({ origin, grant }) => `${origin} ${grant}`,
  ({ route }) => route,
];

/** The calls that have the same key as this one. */
type Group = (call: Call) => Call[];

function groupBy(calls: Call[], keyOf: (call: Call) => string): Group {
  const groups = new Map<string, Call[]>();
  for (const call of calls) {
    const key = keyOf(call);
    if (!groups.get(key)?.push(call)) groups.set(key, [call]);
  }
  return (call) => groups.get(keyOf(call)) ?? [];
}

/** `isRenewed` says that a token or a cookie arrived between the two. */
function overcomes(retry: Call, call: Call, isRenewed: boolean, isStripped: boolean): boolean {
  const gap = gapBetween(call, retry);
  const [before, after] = [call.credential, retry.credential];
  if (call.status === 403 || call.preflight) return false;
  if (call.challenge === 'handshake' && before.kind !== 'unset' && gap <= AFTER_TYPING) return true;
  if (call.hasPassword && retry.hasPassword) return gap <= AFTER_TYPING;
  // What is let through with no token is open to anyone.
  if (call.hasAuthorization && !retry.hasAuthorization) return false;
  // The same credential that fails and then works is a fault of the server's.
  if (valueOf(call) === valueOf(retry) && !(isStripped && before.kind === 'none')) return false;
  if (before.kind === 'jwt' && after.kind === 'jwt' && claimsOf(before.value).subject !== claimsOf(after.value).subject)
    return false;
  if (isRenewed) return gap <= AFTER_A_REFRESH;
  // Cookies that no reply set, such as those of analytics, change all the time.
  if (before.kind === 'unset' || after.kind === 'cookie') return false;
  return gap <= (call.challenge && before.kind === 'none' ? SOON : AT_ONCE);
}

/** One file's calls in the order of their times, and what each has to do with the others. */
export class Sequence {
  readonly calls: Call[];
  /** Failures that a retry overcame. */
  readonly overcome = new Set<Call>();
  private readonly redirects = new Map<Call, Call>();
  private readonly issuing: Call[];
  private readonly authorizedAt: Group;
  private readonly acceptedWith: Group;
  private readonly examples: Group[];
  private readonly partners = new Map<Call, Call>();

  constructor(
    calls: Call[],
    readonly isStripped: boolean,
  ) {
    this.calls = calls.some(({ start }) => Number.isNaN(start)) ? calls : calls.toSorted((a, b) => a.start - b.start);
    const accepted = this.calls.filter(({ outcome, preflight }) => outcome === 'accepted' && !preflight);
    const examples = accepted.filter(({ exchange }) => exchange);
    this.issuing = this.calls.filter(({ issued }) => issued.length > 0);
    this.authorizedAt = groupBy(
      accepted.filter(({ hasAuthorization, grant }) => hasAuthorization && !grant),
      ({ origin }) => origin,
    );
    this.acceptedWith = groupBy(accepted, (call) => valueOf(call) ?? '');
    this.examples = LIKENESSES.map((keyOf) => groupBy(examples, keyOf));
    this.pairPreflights();
    this.findRetries();
    this.followRedirects();
  }

  private findRetries(): void {
    const nextAccepted = new Map<string, [Call, number]>();
    let nextRenewal = Infinity;
    for (const [place, call] of [...this.calls.entries()].reverse()) {
      // A page that is reached by a redirect was let through too.
      const isLetIn = call.hasAuthorization || (call.hasPassword && call.setsCookie);
      if (call.outcome === 'accepted' || (call.outcome === 'other' && call.redirectsTo && isLetIn))
        nextAccepted.set(endpointOf(call), [call, place]);
      else {
        const [retry, retryPlace = 0] = nextAccepted.get(endpointOf(call)) ?? [];
        if (retry && overcomes(retry, call, nextRenewal < retryPlace, this.isStripped)) this.overcome.add(call);
      }
      if (call.issued.length > 0 || call.setsCookie || (call.grant && call.outcome === 'accepted')) nextRenewal = place;
    }
  }

  /** Browsers differ in which of the two they record first. */
  private pairPreflights(): void {
    const [preflights, unanswered] = [new Map<string, Call[]>(), new Map<string, Call[]>()];
    for (const call of this.calls) {
      if (!call.preflight && call.status > 0) continue;
      const [own, others] = call.preflight ? [preflights, unanswered] : [unanswered, preflights];
      const key = `${call.preflight?.method ?? call.method} ${addressOf(call)}`;
      const partner = others.get(key)?.pop();
      if (partner && gapBetween(call, partner) <= SOON) this.partners.set(call, partner).set(partner, call);
      else if (!own.get(key)?.push(call)) own.set(key, [call]);
    }
  }

  private followRedirects(): void {
    const pending = new Map<string, Call>();
    for (const call of this.calls) {
      if (call.preflight) continue;
      const from = pending.get(addressOf(call));
      pending.delete(addressOf(call));
      if (from && !(call.start - from.end > SOON))
        this.redirects.set(call, from.hasAuthorization ? from : (this.redirects.get(from) ?? from));
      if (call.redirectsTo) pending.set(call.redirectsTo, call);
    }
  }

  /** The request whose redirect led here: in a chain, the last that had an Authorization header. */
  redirectBefore(call: Call): Call | undefined {
    return this.redirects.get(call);
  }

  /** A request's preflight, or the request that a preflight held back. */
  partnerOf(call: Call): Call | undefined {
    return this.partners.get(call);
  }

  /** An accepted request with a JWT: to the same endpoint, or else to the same host, or to that path on another. */
  workingExample(call: Call): Call | undefined {
    return this.examples.map((examplesLike) => nearest(examplesLike(call), call)).find(Boolean);
  }

  /** An accepted request to the same host that had an Authorization header. */
  authorizedBeside(call: Call): Call | undefined {
    return nearest(this.authorizedAt(call), call);
  }

  /** The last reply before this request that handed out a token. */
  issuerBefore(call: Call): Call | undefined {
    return this.issuing.findLast(({ end }) => end <= call.start);
  }

  /** The reply that had brought a newer token for the same purpose by the time this request was sent. */
  renewalBefore(call: Call): Call | undefined {
    const { credential } = call;
    if (credential.kind !== 'jwt' && credential.kind !== 'opaque') return undefined;
    const earlier = this.issuing.filter(({ end }) => end <= call.start);
    const source = earlier.findLast(({ issued }) => issued.includes(credential.value));
    if (credential.kind === 'opaque')
      return earlier.findLast(
        (other) => other.origin === source?.origin && other.start > source.start && other.grant === 'refresh_token',
      );
    const own = claimsOf(credential.value);
    const isNewer = (other: Call) => (token: string) => {
      const { purpose, age } = claimsOf(token);
      const cameLater = source !== undefined && other.start > source.start;
      return purpose !== undefined && purpose === own.purpose && (age > own.age || (cameLater && !(age < own.age)));
    };
    return earlier.slice(-50).findLast((other) => other.issued.some(isNewer(other)));
  }

  /** A request to another host that was accepted with this token, if this host never accepted it. */
  acceptedElsewhere(call: Call): Call | undefined {
    const { credential } = call;
    if (credential.kind !== 'jwt' && credential.kind !== 'opaque') return undefined;
    const isNamed =
      credential.kind === 'jwt' && claimsOf(credential.value).audience.includes(new URL(call.origin).host);
    const accepted = this.acceptedWith(call);
    if (isNamed || accepted.some(({ origin }) => origin === call.origin)) return undefined;
    // A tracker answers 200 to anything, which does not put the issuer's own API in the wrong.
    const issuer = credential.kind === 'jwt' ? claimsOf(credential.value).issuer : undefined;
    const site = siteOf(call.origin);
    const isAtHome = issuer !== undefined && siteOf(issuer) === site;
    return nearest(isAtHome ? accepted.filter(({ origin }) => siteOf(origin) === site) : accepted, call);
  }
}
