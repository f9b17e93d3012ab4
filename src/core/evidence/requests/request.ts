/** A value is undefined where the paste has a variable in its place. */
export type Field = [name: string, value: string | undefined];

/** What was sent with a token, as far as the paste shows. */
export interface Request {
  method?: string;
  url?: string;
  headers: Field[];
  /** From the query and the body. */
  parameters: Field[];
  body?: 'form' | 'JSON' | 'multipart';
  /** False when there may be parameters that the paste does not show. */
  isWhole: boolean;
  /** The parameters were picked out of code, where a name may also be a variable's. */
  isCode?: boolean;
}

export interface RequestForm {
  /** Such as "curl command". */
  name: string;
  read: (text: string) => Request | undefined;
}

export const valueOf = (fields: Field[], name: string): string | undefined =>
  fields.find(([given]) => given.toLowerCase() === name.toLowerCase())?.[1];

/** `$CODE`, `%CODE%`, `{{code}}` and `<code>`. */
const VARIABLE = /^\$|\$[{(]|^%\w+%$|\{\{|^[<[{][\w .-]+[>\]}]$/;
/** What people write over a value that they hide. */
const HIDDEN = /^\[?redacted|[x*]{5}|^[x*]{3,4}$|\.{3}|…|^your[_ -]|^(?:my|the)[_ -].*(?:key|id|secret)$/i;
const PLACEHOLDER = /^[A-Z_ -]{0,40}(?:KEY|[_ -]ID|SECRET|NUMBER|NAME|HERE)$/;

export const known = (value: string): string | undefined =>
  [VARIABLE, HIDDEN, PLACEHOLDER].some((pattern) => pattern.test(value)) ? undefined : value;
