import { inspect as inspectGiven } from '@/core/inspect/inspect';
import { ticketToJson, toTicket } from '@/core/report/ticket';
import { blankForm, withExactClaims, withTypedClaims } from '@/core/sign/fill-form';
import { ruleFor } from '@/core/token-types/rules-of';
import { isError } from '@/core/vocabulary/finding';
import { asObject, checkOptions, keyOf, profileOf, secondsOf, textOf } from './arguments';
import { checkAnswers } from './check-answers';
import { keysResult } from './keys-result';
import { OPTION_NAMES } from './option-names';
import { policyResult } from './policy-result';
import type {
  InspectOptions,
  KeySource,
  KeysReport,
  PolicyReport,
  ProfileOptions,
  Report,
  SignOptions,
} from './public-types.js';
import { environmentClaims } from './sign-for-environment';
import { signingResult } from './signing-result';
import { signableTypeNamed, typeNamed } from './type-named';
import { requireUsable } from './usable-key';

export type {
  Finding,
  InspectOptions,
  KeySource,
  KeysReport,
  PolicyReport,
  ProfileOptions,
  Report,
  SignOptions,
} from './public-types.js';

const SHARED_OPTIONS = ['key', 'passphrase', 'encoding', 'profile', 'environment'];

/**
 * Diagnoses the first token in the text, with any request or error message around it. Use it for tests and
 * diagnosis, never as a server's verifier: it repairs what it can, and also resolves for a forged token.
 */
export async function inspect(text: string, options: InspectOptions = {}): Promise<Report> {
  checkOptions(options, [...SHARED_OPTIONS, 'type', 'now', 'issuer', 'audience', 'works', 'answers']);
  const { type, now, issuer, audience } = options;
  if (
    [issuer, audience].some((expected) => expected !== undefined && (typeof expected !== 'string' || expected === ''))
  )
    throw new TypeError('issuer and audience must each be one string.');
  const { catalogue, environment } = await profileOf(options);
  const report = await inspectGiven(
    {
      text: textOf(text, 'token'),
      key: await keyOf(options),
      typeId: type === undefined ? undefined : typeNamed(type, catalogue.types).id,
      environment,
      now: secondsOf(now),
      judgeAt: now && 'now',
      expectedIssuer: issuer,
      expectedAudience: audience,
      works: options.works === undefined ? undefined : textOf(options.works, 'working example'),
      answers: checkAnswers(options.answers ?? {}),
    },
    catalogue,
  );
  requireUsable(report.reading);
  return JSON.parse(ticketToJson(toTicket(report, false, OPTION_NAMES))) as Report;
}

/**
 * Signs the claims as they are, with the type's times and ids added. Unless forced, it rejects when the token has an
 * error, with an `Error` whose `findings` say why.
 */
export async function sign(type: string, claims: Record<string, unknown>, options: SignOptions): Promise<string> {
  checkOptions(options, [...SHARED_OPTIONS, 'lifetime', 'header', 'now', 'force', 'onWarning']);
  const inForce = await profileOf(options);
  const chosen = signableTypeNamed(type, inForce.catalogue.types);
  const key = await keyOf(options);
  if (!key) throw new TypeError('sign(type, claims, { key }) needs a key.');
  const now = secondsOf(options.now);
  const exact = asObject(claims, 'The claims');
  // Through the form too, so that a claim which follows from another is filled in.
  const texts = Object.entries(exact).filter((claim): claim is [string, string] => typeof claim[1] === 'string');
  const values = withTypedClaims(
    chosen,
    blankForm(chosen),
    [...environmentClaims(inForce, chosen, Object.keys(exact)), ...texts.filter(([name]) => ruleFor(chosen, name))],
    now,
  );
  const { token, verdict, findings } = await signingResult({
    type: chosen,
    values: withExactClaims(chosen, values, exact, now),
    header: asObject(options.header ?? {}, 'The header'),
    lifetime: options.lifetime,
    key,
    now,
    isForced: Boolean(options.force),
    isFault: isError,
    inForce,
  });
  if (token === undefined) throw Object.assign(new Error(verdict), { findings });
  for (const found of findings) if (found.severity === 'warning') options.onWarning?.(found);
  return token;
}

/** Checks a key or a JWKS before you publish it. */
export async function checkKeys(
  keys: KeySource,
  options: ProfileOptions & { now?: Date; passphrase?: string } = {},
): Promise<KeysReport> {
  const inForce = await profileOf(options);
  const key = await keyOf({ key: keys, passphrase: options.passphrase });
  return keysResult(key ?? { text: '' }, secondsOf(options.now), OPTION_NAMES, inForce);
}

/** Checks a Cobrowse.io policy, or the one in a token. The verdict says what it allows. */
export async function checkPolicy(
  policy: string | object,
  options: ProfileOptions & { role?: string | null } = {},
): Promise<PolicyReport> {
  await profileOf(options);
  return policyResult(textOf(policy, 'policy'), options.role);
}
