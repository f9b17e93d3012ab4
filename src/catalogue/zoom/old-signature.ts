import type { NotJwt } from '@/core/paste/not-jwts';
import { defineMessages } from '@/core/vocabulary/define-messages';

const messages = defineMessages('zoom-old-signature', {
  notJwt: {
    code: 'token-not-jwt',
    message:
      'This is Zoom’s old Meeting SDK signature, the base64 of key.meetingNumber.time.role.mac. Old tutorials still teach it, and today’s SDK answers 3712.',
    remedy: 'Sign a Zoom Meeting SDK JWT instead. You can make one {{@sign}}.',
  },
});

export const zoomOldSignature: NotJwt = {
  is: (_, decoded) => /^[\w-]+\.\w+\.\d{10,13}\.[01]\.[\w+/=-]{20,}$/.test(decoded),
  isUnmistakable: true,
  describe: messages.notJwt,
};
