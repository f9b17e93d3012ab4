import type { KeyFile } from '@/core/keys/read/vendor-files';

/** Apple gives a key's id only in its file's name. Browsers and file managers add to the name of a second copy. */
export const appleKeyFile: KeyFile = {
  readName(name) {
    const keyId = /^(?:Auth|Api)Key_([A-Z\d]{8,20})(?: ?\(\d+\)|[ -]\d+|(?: -)? [Cc]opy)*\.p8$/.exec(name)?.[1];
    return keyId ? { keyId } : undefined;
  },
};
