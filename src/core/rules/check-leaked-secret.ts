import { isObject } from '../basics/json';
import { gateFor, REMOVED } from '../gate/gate';
import type { KeyReading } from '../keys/key-reading';
import type { Part, Token } from '../token/token';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';

const messages = defineMessages('leaked-secret', {
  found: {
    code: 'secret-in-payload',
    message:
      '{{place}} holds the secret or private key itself. A {{partName}} is only encoded, so anyone who sees the token can read it.',
    remedy:
      'Check that the key and the secret are not swapped, here or in the signer. If the real secret went out in {{place}}, replace it.',
  },
});

export function checkLeakedSecret({ header, payload }: Token, reading: KeyReading): Finding[] {
  const { holdsKey } = gateFor(reading);
  const inPart = ({ members }: Part, partName: 'header' | 'payload') =>
    members
      .filter(([name, value]) => holdsKey(name) || holdsKey(value))
      .map(([name, value]) => {
        // An object may be a policy, and a token without its policy allows more.
        const kind = partName === 'header' ? 'remove-header' : 'remove-claim';
        const place = holdsKey(name) ? REMOVED : name;
        return messages.found(
          { place, partName },

          { path: place, fix: isObject(value) ? undefined : { kind, name } },
        );
      });
  return [...inPart(header, 'header'), ...inPart(payload, 'payload')];
}
