import { gateFor } from '../gate/gate';
import { NO_KEY } from '../keys/key-reading';
import { defineMessages } from '../vocabulary/define-messages';
import type { Finding } from '../vocabulary/finding';
import type { Param } from '../vocabulary/phrase';

/** Member names and list indexes, from the top of the file. */
export type Place = readonly (string | number)[];

const messages = defineMessages('profile', {
  mistake: { code: 'profile-invalid', message: '{{place}} {{problem}}.', remedy: '{{remedy}}' },
  secret: {
    code: 'profile-secret',
    message: '{{place}} holds {{what}}. Everyone who gets the profile could read it.',
    remedy: 'Take it out: a profile needs only public keys. If the file has been shared, replace that secret.',
  },
});

/** As in `types[0].payload.properties.tenant`. A name may itself be a secret. */
export const pathOf = (place: Place): string =>
  place
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${gateFor(NO_KEY).text(step).slice(0, 80)}`))
    .join('')
    .replace(/^\./, '');

const at = (place: Place) => [pathOf(place) || 'The profile', { path: pathOf(place) || undefined }] as const;

/** `problem` completes a sentence that starts with the place. */
export function mistake(place: Place, problem: Param, remedy: Param): Finding {
  const [name, details] = at(place);
  return messages.mistake({ place: name, problem, remedy }, details);
}

export function secretAt(place: Place, what: string): Finding {
  const [name, details] = at(place);
  return messages.secret({ place: name, what }, details);
}
