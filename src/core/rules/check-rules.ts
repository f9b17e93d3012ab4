import { asNumber, type JsonObject } from '../basics/json';
import { rememberedFor } from '../basics/remembered';
import { generic } from '../token-types/generic';
import { matches } from '../token-types/marks';
import { recognise, type Recognition } from '../token-types/recognise';
import { ruleFor } from '../token-types/rules-of';
import type { Claims, TokenType } from '../token-types/token-type';
import type { Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import { isError, isSameFault, signAgain, type Finding } from '../vocabulary/finding';
import { phrase } from '../vocabulary/phrase';
import { checkClaims } from './check-claims';
import { checkClock } from './check-clock';
import { checkHeader } from './check-header';
import { checkLifetime } from './check-lifetime';
import { checkTimeLeft } from './check-time-left';
import { checkTimeUnits } from './check-time-units';
import { checkSpelling, needsThumbprint, thumbprintsIn } from './thumbprints';

const messages = defineMessages('rules', {
  neverExpires: {
    code: 'never-expires',
    message: 'The token has no exp, so a leaked copy works for ever.',
    remedy: 'Add exp, with a short lifetime.',
    path: 'exp',
    fix: signAgain('exp is added'),
  },
  notForApi: { code: 'token-not-for-api', message: '{{message}}', remedy: '{{remedy}}' },
  otherProduct: {
    code: 'type-other-product',
    message: 'This is a {{recognised}} token, and it is being checked as {{chosen}}. The two have different claims.',
    remedy: 'Sign a {{chosen}} token for that product, or choose {{recognised}} {{@type}}.',
    certainty: 'likely',
  },
});

export const claimsOf = ({ header, payload }: Token): Claims => ({ header: header.object, claims: payload.object });

export const recogniseToken = (token: Token, types: readonly TokenType[]): TokenType =>
  recognise(claimsOf(token), types).type;

export interface RuleCheck {
  /** Faults that the token has at any time. */
  timeless: Finding[];
  at: (now: number) => Finding[];
}

function checkPayload(token: Token, type: TokenType): RuleCheck {
  const { findings, times, present } = checkClaims(token.payload.object, type);
  const units = checkTimeUnits(times, type);
  const { iat, nbf, exp } = units.dates;
  // Where nbf is generated too, the lifetime counts from the later of the two.
  const isFromNbf = ruleFor(type, 'nbf')?.generated !== undefined && (nbf ?? 0) > (iat ?? 0);
  const start = isFromNbf ? nbf : iat;
  findings.push(...units.findings);
  if (start !== undefined && exp !== undefined && !type.lifetime.from)
    findings.push(...checkLifetime(Math.round(exp - start), type, isFromNbf ? 'nbf' : 'iat'));
  if (!present.has('exp') && !ruleFor(type, 'exp')?.required && type.lifetime.implied === undefined) {
    findings.push(messages.neverExpires({}, { source: type.source }));
  }
  return {
    timeless: findings,
    at: (now) => [
      ...checkTimeLeft(units.dates, token.payload.object, type, now),
      ...checkClock(units.dates, type, now),
    ],
  };
}

const notePurpose = ({ notForApi, source }: TokenType): Finding[] =>
  notForApi
    ? [
        messages.notForApi(
          { message: phrase(notForApi.message), remedy: phrase(notForApi.remedy) },
          { severity: notForApi.severity, source },
        ),
      ]
    : [];

/** Detached content is mostly a request's body, which owes nothing to the rules on claims. */
const isPlainBody = ({ isDetached, header, payload }: Token) =>
  Boolean(isDetached) &&
  !matches(header.object.typ, /jwt/i) &&
  asNumber(payload.object.exp ?? payload.object.iat) === undefined;

/** A vendor's token must be compact and have claims in it, though a JWS at large need not. */
const FOR_JWT_ONLY = ['payload-not-json', 'payload-detached', 'token-json-form'];

/** Tokens with the same header share one decoded copy of it, so a scan checks each header once. */
const headerFaults = rememberedFor((type: TokenType) =>
  rememberedFor((header: JsonObject) => checkHeader(header, type)),
);

/** Every rule that needs no key. */
export function checkRules(token: Token, type: TokenType): RuleCheck {
  const isBody = type === generic && isPlainBody(token);
  const payload = token.payload.isWhole && !isBody ? checkPayload(token, type) : { timeless: [], at: () => [] };
  const header = token.header.isWhole && !token.isEncrypted ? headerFaults(type)(token.header.object) : [];
  const ofText = token.findings
    .filter((found) => !(isBody && found.code === 'token-json-invalid' && token.payload.findings.includes(found)))
    .map((found): Finding =>
      type !== generic && FOR_JWT_ONLY.includes(found.code) ? { ...found, severity: 'error' } : found,
    );
  const thumbprints = needsThumbprint(type)
    ? thumbprintsIn(claimsOf(token), type).flatMap((print) => (print.isNeeded ? checkSpelling(print, type) : []))
    : [];
  return {
    timeless: [...ofText, ...header, ...thumbprints, ...payload.timeless, ...notePurpose(type)],
    at: payload.at,
  };
}

/** A profile cannot loosen a built-in rule, so a token that is of both types is checked as both. */
export function checkRecognised(token: Token, { type, also }: Recognition): RuleCheck {
  const check = checkRules(token, type);
  if (!also) return check;
  const other = checkRules(token, also);
  const joined = (own: Finding[], more: Finding[]) => {
    const isSaid = (found: Finding) =>
      own.some((each) =>
        isError(each)
          ? each.path === found.path && (each.path !== undefined || each.code === found.code)
          : !isError(found) && isSameFault(each, found),
      );
    return [...own, ...more.filter((found) => !isSaid(found))];
  };
  return { timeless: joined(check.timeless, other.timeless), at: (now) => joined(check.at(now), other.at(now)) };
}

/** As `checkRules`, for a type that the user chose: a correct token of another product is one fault, not a list. */
export function checkRulesAs(token: Token, chosen: TokenType, recognised: TokenType): RuleCheck {
  const check = checkRules(token, chosen);
  const errors = (findings: Finding[]) => findings.filter(isError).length;
  if (recognised === chosen || recognised.isStandard || chosen === generic) return check;
  const ownErrors = errors(checkRules(token, recognised).timeless);
  if (errors(check.timeless) <= ownErrors) return check;
  const fault = messages.otherProduct(
    { recognised: recognised.name, chosen: chosen.name },
    { source: chosen.source, action: { kind: 'use-type', type: recognised.id, name: recognised.name } },
  );
  return { timeless: [fault, ...token.findings], at: check.at };
}
