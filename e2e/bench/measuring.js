export const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);

/** A new tab keeps the browser's other processes busy for about this many milliseconds. */
export const SETTLING = 2000;
