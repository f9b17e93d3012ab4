import { asText, isObject, type Json } from '../../basics/json';
import { defineMessages } from '../../vocabulary/define-messages';
import { rfc, type Finding } from '../../vocabulary/finding';
import { quote } from '../../vocabulary/phrase';
import type { Discovery } from '../key-reading';

const DIFFERS = {
  code: 'discovery-issuer-differs',
  remedy:
    'A verifier that uses this document rejects the token. Use the document of the token’s own issuer, or make the issuer write the same address in both: behind a proxy it often does not.',
  path: 'iss',
  source: rfc(8414, '3.3'),
} as const;

const messages = defineMessages('discovery', {
  otherIssuer: { ...DIFFERS, message: 'iss is {{iss}}, and the discovery document’s issuer is {{documented}}.' },
  slash: {
    ...DIFFERS,
    message:
      'iss is {{iss}}, and the discovery document’s issuer is {{documented}}. They differ only by the slash at the end.',
  },
});

export function discoveryIn(json: Json): Discovery | undefined {
  const [issuer, jwksUri] = isObject(json) ? [asText(json.issuer), asText(json.jwks_uri)] : [];
  return issuer && jwksUri ? { issuer, jwksUri } : undefined;
}

/** A document for many tenants writes `{tenantid}` where each token has its own. */
function isSameIssuer(documented: string, iss: string): boolean {
  const [wanted, given] = [documented.split('/'), iss.split('/')];
  return (
    wanted.length === given.length &&
    wanted.every((part, at) => part === given[at] || (at > 2 && part === '{tenantid}'))
  );
}

/** Verifiers compare the two letter for letter. */
export function checkIssuer(documented: string, iss: string): Finding | undefined {
  if (isSameIssuer(documented, iss)) return undefined;
  const isSlash = documented.replace(/\/$/, '') === iss.replace(/\/$/, '');
  return (isSlash ? messages.slash : messages.otherIssuer)({ iss: quote(iss), documented: quote(documented) });
}
