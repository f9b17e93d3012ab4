/** The page's lesser keys, beside the main field's. */
export const GENERATED = 'keys/generated';
export const SECOND = 'keys/second';

export const ANY_KEY_PAIR = { encoding: 'text', takes: 'keys-only' } as const;
