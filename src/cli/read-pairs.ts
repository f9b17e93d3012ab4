import { CannotRun } from '@/library/cannot-run';

export function readPairs(flag: string, pairs: string[] = []): [string, string][] {
  const read = pairs.map((pair): [string, string] => {
    const at = pair.indexOf('=');
    if (at < 1) throw new CannotRun(`${flag} takes name=value.`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  const [twice] = read.find(([name], index) => read.findIndex(([other]) => other === name) < index) ?? [];
  if (twice) throw new CannotRun(`${flag} ${twice} is given twice. Write a list as JSON: ${twice}='["a","b"]'.`);
  return read;
}
