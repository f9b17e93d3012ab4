import { textFromBase64 } from '../../basics/bytes';
import { asNumber, asText, type JsonObject } from '../../basics/json';
import { detached } from '../../basics/remembered';
import { pathOf } from '../../evidence/requests/carrier';
import { isErrorBody } from '../../evidence/requests/read-reply';
import { objectAt, objectsAt, rawExchange } from '../records/raw-exchange';
import { credentialOf, pairsIn, tokensIssuedIn, valueIn, type Credential, type Pair } from './credentials';

/** What is kept of one request and its reply. It holds credentials. */
export interface Call {
  /** Such as "entry 12". */
  where: string;
  /** In seconds, with their fraction. NaN where the file gives no time. */
  start: number;
  end: number;
  method: string;
  origin: string;
  path: string;
  /** The path with its ids made alike. */
  route: string;
  /** What is asked of an address that serves many calls, as in GraphQL. */
  operation: string;
  /** 0 when no reply came. */
  status: number;
  /** `doubtful` is any other error: only its words can tell whether it is about the credentials. */
  outcome: 'accepted' | 'rejected' | 'doubtful' | 'other';
  credential: Credential;
  hasAuthorization: boolean;
  hasPassword: boolean;
  /** The `grant_type` of a request to a token endpoint. */
  grant?: string;
  /** `handshake` is a step of signing in, as with NTLM or a DPoP nonce. */
  challenge?: 'handshake' | 'bearer';
  /** The origin and path in its Location. */
  redirectsTo?: string;
  issued: string[];
  setsCookie: boolean;
  /** The browser fetches it by itself, as an image or a script. */
  isAsset: boolean;
  preflight?: { method: string; asksForToken: boolean; allowsToken: boolean };
  /** It went to another origin, and failed in the way that CORS makes a request fail. */
  isBlocked: boolean;
  isCancelled: boolean;
  /** As raw HTTP, while there is room. */
  exchange?: string;
  /** The part of a failed reply that may hold an error message. */
  said?: string;
}

/** Characters of raw HTTP that are kept for each outcome. */
const ROOM = 16_000_000;
const LONGEST_BODY = 64 * 1024;
const ASSET = /\.(?:ico|png|jpe?g|gif|svg|webp|avif|css|m?js|map|woff2?|ttf|webmanifest)$|\/manifest\.json$/i;
const HANDSHAKE = /(?:^|,\s*)(?:basic|digest|ntlm|negotiate)\b|use_dpop_nonce/i;
/** A device asks until its user has signed in. */
const POLLING = /"(?:authorization_pending|slow_down)"/;

function bodyOf({ text, encoding }: JsonObject): string {
  const start = (asText(text) ?? '').slice(0, LONGEST_BODY);
  return encoding === 'base64' ? textFromBase64(start.replace(/\s/g, '')) : start;
}

const urlOf = (text = '', base?: string) => (URL.canParse(text, base) ? new URL(text, base) : undefined);
const originOf = ({ protocol, host }: URL) => `${protocol}//${host}`;

function preflightOf(sent: Pair[], received: Pair[]): Call['preflight'] {
  const method = valueIn(sent, 'access-control-request-method');
  const asked = valueIn(sent, 'access-control-request-headers') ?? '';
  if (method === undefined && !asked) return undefined;
  const allowed = received.filter(([name]) => /^access-control-allow-headers$/i.test(name)).join();
  return {
    method: detached(method ?? 'GET'),
    asksForToken: /authorization|token/i.test(asked),
    allowsToken: !/authorization/i.test(asked) || /authorization|\*/i.test(allowed),
  };
}

const OPERATION = /^(?:action|op|operation(?:Name)?|method|cmd|query)$/;

function operationOf({ searchParams }: URL, body: string): string {
  const inBody = /"(?:operationName|query|method)"\s?:\s?"((?:[^"\\]|\\.){1,200})/.exec(body)?.[1];
  return inBody ?? [...searchParams].find(([name]) => OPERATION.test(name))?.[1].slice(0, 200) ?? '';
}

function outcomeOf(status: number, body: string, location: string): Call['outcome'] {
  if (status === 401 || status === 403) return 'rejected';
  if (POLLING.test(body)) return 'other';
  if (status >= 400 || /[?&#](?:error|kind=error)/.test(location)) return 'doubtful';
  if (status === 0 || (status >= 300 && status !== 304)) return 'other';
  return isErrorBody(body) ? 'doubtful' : 'accepted';
}

/** The requests of one HAR file or Fiddler capture. */
export class Traffic {
  readonly calls: Call[] = [];
  private hasCredentialHeader = false;
  private readonly kept = { accepted: 0, rejected: 0, doubtful: 0, other: 0 };
  private readonly examples = new Set<string>();
  private readonly texts = new Map<string, string>();

  constructor(
    readonly file: string,
    private readonly source: { mayBeStripped: boolean },
  ) {}

  /** As in the HAR that Chrome exports unless told otherwise. */
  get isStripped(): boolean {
    return this.source.mayBeStripped && !this.hasCredentialHeader;
  }

  /** One copy of a text that many calls share, which holds on to nothing of the file. */
  private shared(text: string): string {
    const copy = this.texts.get(text) ?? detached(text);
    this.texts.set(copy, copy);
    return copy;
  }

  private isWorthKeeping(call: Call): boolean {
    const { outcome, credential, method, origin, route, status } = call;
    if (this.kept[outcome] > ROOM) return false;
    if (outcome === 'other') return status === 0 && (call.isBlocked || call.hasAuthorization || !!call.preflight);
    if (outcome !== 'accepted') return true;
    if (credential.kind !== 'jwt') return Boolean(call.preflight?.allowsToken === false);
    const known = this.examples.size;
    return this.examples.add(`${method} ${origin}${route} ${credential.value.slice(-60)}`).size > known;
  }

  /** Takes a request and its reply in the shape of a HAR file's entry. */
  readonly add = (entry: JsonObject, where: string): void => {
    const [request, response] = [objectAt(entry.request), objectAt(entry.response)];
    const [sent, received] = [pairsIn(request.headers), pairsIn(response.headers)];
    const url = urlOf(asText(request.url), `https://${valueIn(sent, 'host') ?? 'unknown'}`);
    if (!url || !/^(?:http|ws)s?:$/.test(url.protocol)) return;
    const hasAuthorization = valueIn(sent, 'authorization') !== undefined;
    this.hasCredentialHeader ||=
      hasAuthorization || valueIn(sent, 'cookie') !== undefined || objectsAt(request.cookies).length > 0;

    const status = Math.max(0, asNumber(response.status) ?? 0);
    const isAsset =
      ASSET.test(url.pathname) || /^(?:image|font|style|script)$/.test(valueIn(sent, 'sec-fetch-dest') ?? '');
    const postData = objectAt(request.postData);
    const [sentBody, body] = [bodyOf(postData), isAsset && status < 400 ? '' : bodyOf(objectAt(response.content))];
    const location = valueIn(received, 'location') ?? asText(response.redirectURL) ?? '';
    const target = status >= 300 && status < 400 && location ? urlOf(location, url.href) : undefined;
    const challenge = received.flatMap(([name, value]) => (/^www-authenticate$/i.test(name) ? value : [])).join(', ');
    const credential = credentialOf(request, sent, sentBody);
    if ('value' in credential) credential.value = this.shared(credential.value.slice(0, LONGEST_BODY));
    const form = pairsIn(postData.params);
    const fields = [sentBody, ...form.map(([name]) => `${name}=`)].join('&');
    const grant = /\bgrant_type"?\s?[=:]\s?"?([\w:%.-]{1,80})/.exec(sentBody)?.[1] ?? valueIn(form, 'grant_type');
    const page = urlOf(valueIn(sent, 'origin') ?? valueIn(sent, 'referer'));
    const failure = asText(response._error ?? response._failureText) ?? '';
    const preflight = request.method === 'OPTIONS' ? preflightOf(sent, received) : undefined;
    const isCorsFailure = /ERR_FAILED|CORS|DOM_BAD_URI/i.test(failure) || (!failure && preflight !== undefined);
    const start = Date.parse(asText(entry.startedDateTime) ?? '') / 1000;
    const outcome = outcomeOf(status, body, location);
    const handedOut = status > 0 && status < 400 ? [body, ...received.map((pair) => pair.join(': '))] : [];

    const call: Call = {
      where,
      start,
      end: start + Math.max(0, asNumber(entry.time) ?? 0) / 1000,
      method: /^[A-Z-]{1,20}$/i.exec(asText(request.method) ?? '')?.[0] ?? 'GET',
      origin: this.shared(originOf(url)),
      path: this.shared(url.pathname.slice(0, 500)),
      route: this.shared(pathOf({ url: url.href, headers: [], parameters: [], isWhole: true })?.slice(0, 500) ?? ''),
      operation: this.shared(operationOf(url, sentBody)),
      status,
      outcome,
      credential,
      hasAuthorization,
      hasPassword: /\bpass(?:word|wd)?"?\s?[=:]/i.test(fields) && !hasAuthorization,
      grant: grant && this.shared(grant),
      challenge:
        HANDSHAKE.test(challenge) || (status >= 400 && body.includes('use_dpop_nonce'))
          ? 'handshake'
          : challenge
            ? 'bearer'
            : undefined,
      redirectsTo: target && this.shared(originOf(target) + target.pathname.slice(0, 500)),
      issued: tokensIssuedIn(handedOut).map((token) => this.shared(token)),
      setsCookie: valueIn(received, 'set-cookie') !== undefined,
      isAsset,
      preflight,
      isCancelled: /ABORTED/.test(failure),
      isBlocked: status === 0 && isCorsFailure && (page ? originOf(page) !== originOf(url) : preflight !== undefined),
    };
    this.calls.push(call);
    const isKept = this.isWorthKeeping(call);
    // Even with no room left, a rejection must be counted.
    if (outcome === 'rejected' || outcome === 'doubtful')
      call.said = this.shared([challenge, location, body].join('\n').slice(0, isKept ? 4096 : 300));
    if (!isKept) return;
    call.exchange = detached(rawExchange({ ...request, body: sentBody }, { ...response, body }));
    this.kept[outcome] += call.exchange.length;
  };
}
