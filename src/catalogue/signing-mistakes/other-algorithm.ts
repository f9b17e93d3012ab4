import { openRsaSignature } from '@/core/signature/open-rsa';
import { hashName } from '@/core/signature/primitives';
import type { SigningMistake } from '@/core/signature/signing-mistake';
import type { Algorithm } from '@/core/vocabulary/algorithms';
import { defineMessages } from '@/core/vocabulary/define-messages';

const FAMILY_NAMES = { HS: 'HMAC', RS: 'RSA PKCS#1 v1.5', PS: 'RSA-PSS', ES: 'ECDSA', Ed: 'Ed25519', ML: 'ML-DSA' };

const USUAL = {
  code: 'signature-other-algorithm',
  remedy:
    'Make the signing call agree with the header. They drift apart when the header is written by hand and a KMS, HSM or java.security.Signature signs.',
} as const;

const messages = defineMessages('other-algorithm', {
  proven: {
    ...USUAL,
    message: 'The key is right, but the signer used {{family}} with {{hash}}, while the header says {{alg}}.',
  },
});

export const otherAlgorithm: SigningMistake = {
  ...USUAL,
  id: 'signature-other-algorithm',
  summary: 'The signer uses a different hash or padding than alg names.',
  frequency: 'occasional',
  stage: 'algorithm',
  name: 'a different hash or padding than alg names',
  appliesTo: ({ algorithm }) => !['Ed', 'ML'].includes(algorithm.family),
  async attempts({ algorithm, key, signature }) {
    const attempt = (family: Algorithm['family'], hashBits: number, saltLength?: number) => ({
      change: { algorithm: { ...algorithm, name: family + hashBits, family, hashBits }, saltLength },
      finding: messages.proven({ family: FAMILY_NAMES[family], hash: hashName(hashBits), alg: algorithm.name }),
      variant: family + hashBits,
    });
    const byHash = [256, 384, 512, 160].map((hashBits) =>
      attempt(algorithm.kty === 'RSA' ? 'RS' : algorithm.family, hashBits),
    );
    const pss = (await openRsaSignature(key, signature)).flatMap(({ pss }) =>
      pss ? attempt('PS', pss.hashBits, pss.saltLength) : [],
    );
    return [...byHash, ...pss].filter(({ change }) => change.algorithm.name !== algorithm.name);
  },
};
