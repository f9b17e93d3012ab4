const ID = 'claimcheck-profile';

/** The one file with a profile in it. A data block never runs, so the hash in the file's policy still holds. */
export function carrying(html: string, profileText: string): string {
  // With no < in it, the profile can neither end the block nor start a comment.
  const data = JSON.stringify(profileText).replaceAll('<', '\\u003c');
  const end = html.lastIndexOf('</body>');
  return `${html.slice(0, end)}<script type="application/json" id="${ID}">${data}</script>${html.slice(end)}`;
}

/** A block that was edited by hand is given as it is, to be read as a profile. */
export function carriedProfile(): string | undefined {
  const data = document.getElementById(ID)?.textContent;
  if (!data) return undefined;
  try {
    const text: unknown = JSON.parse(data);
    return typeof text === 'string' ? text : data;
  } catch {
    return data;
  }
}
