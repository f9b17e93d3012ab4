/** Only the hosted console has a service worker, and the one file beside it. */
export const IS_HOSTED = import.meta.env.MODE === 'production';

export const IS_ONE_FILE = import.meta.env.MODE === 'one-file';
