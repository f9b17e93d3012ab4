export interface Argument {
  /** The claim that it must agree with. */
  claim: string;
  /** What it is called in an object of options. */
  names: string[];
  /** Where it stands by position: the second group is its value. */
  position?: RegExp;
  /** Removes what the vendor ignores. */
  normalise?: (value: string) => string;
  remedy: string;
}

export interface SdkCall {
  name: string;
  type: string;
  /** Shows that the paste is this call, for a token of this type. */
  pattern: RegExp;
  /** Shows it whatever the token, so that another product's token is a fault. */
  unmistakable: RegExp;
  arguments?: Argument[];
  /** A claim that the call itself decides. It is found by what stands just before the token. */
  fixed?: { before: RegExp; claim: string; value: number; message: string; remedy: string };
}

export function findSdkCalls(text: string, typeId: string, calls: readonly SdkCall[]): SdkCall[] {
  const own = calls.filter((call) => call.type === typeId && call.pattern.test(text));
  const sure = calls.filter((call) => call.unmistakable.test(text));
  return sure.length === 0 || sure.some(({ type }) => type === typeId) ? own : sure;
}
