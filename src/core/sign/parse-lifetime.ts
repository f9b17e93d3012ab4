const SECONDS = { s: 1, m: 60, h: 3600, d: 86400, w: 604800 };
const UNIT = /s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d(?:ays?)?|w(?:eeks?)?/.source;
const PART = new RegExp(`(\\d{1,8}(?:\\.\\d+)?) ?(${UNIT}) *`, 'gy');

/** `90`, `2h`, `1h 30m` or `2 hours`, in seconds. */
export function parseLifetime(typed: string): number | undefined {
  const text = typed.trim();
  if (/^-?\d{1,12}$/.test(text)) return Number(text);
  const parts = [...text.matchAll(PART)];
  if (text === '' || parts.map(([part]) => part).join('') !== text) return undefined;
  return Math.round(parts.reduce((sum, [, amount, unit]) => sum + Number(amount) * SECONDS[unit?.[0] as 's'], 0));
}
