/** A recipe's names are lower-case words joined by underscores. Each language respells them. */
export const snakeCase = (name: string): string =>
  (name.replace(/([a-z\d])([A-Z])/g, '$1_$2').match(/[A-Za-z\d]+/g) ?? []).join('_').toLowerCase();

export const camelCase = (name: string): string => name.replace(/_(.)/g, (_, first: string) => first.toUpperCase());

export const pascalCase = (name: string): string => camelCase(`_${name}`);

/** Numbers a name that some language would spell like one that is taken. */
export function unusedName(wanted: string, taken: string[]): string {
  const isTaken = (name: string) => taken.some((other) => other.replaceAll('_', '') === name.replaceAll('_', ''));
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}_${count}`;
  return name;
}
