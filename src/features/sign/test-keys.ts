/** The text of each key that this page made. One that the user edits is another text, and so drops out. */
export const testKeys = new Set<string>();
