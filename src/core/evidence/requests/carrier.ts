import type { Request } from './request';

/** Where in a request the token travels. */
export interface Carrier {
  place: 'header' | 'cookie' | 'parameter';
  name: string;
  /** The word before it in a header. Empty when there is none. */
  scheme: string;
}

const IN_HEADER = /(?:^[> \t]*|["'])([A-Za-z][\w-]{1,40})["']?: ?["'`]?(?:([A-Za-z]{2,12}) +)?$/;
const AS_PAIR = /(?<![\w.-])([\w.-]{1,40})=["']?$/;
const HEADER_OF_A_TOKEN = /^(?:authori[sz]ation|authentication|dpop|x-[\w-]+|\w+-[\w-]+)$/i;

/** From the text just before the token. Undefined when that is no request. */
export function carrierOf(before: string, request?: Request): Carrier | undefined {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const [, header, scheme = ''] = IN_HEADER.exec(line) ?? [];
  if (header && (request ?? HEADER_OF_A_TOKEN.test(header))) return { place: 'header', name: header, scheme };
  const name = request && AS_PAIR.exec(line)?.[1];
  return name ? { place: /cookie|\s-b\s/i.test(line) ? 'cookie' : 'parameter', name, scheme: '' } : undefined;
}

const urlOf = (request?: Request) => (request?.url && URL.canParse(request.url) ? new URL(request.url) : undefined);

export const hostOf = (request?: Request): string | undefined =>
  urlOf(request)?.host.replace(/^(?:127\.0\.0\.1|\[::1\])/, 'localhost');

/** With each id in it made alike, as two users call the same endpoint for their own things. */
export const pathOf = (request?: Request): string | undefined =>
  (urlOf(request)?.pathname ?? request?.url?.split('?', 1)[0])?.replace(/\/(?!v\d+(?:\/|$))[^/]*[\d@][^/]*/g, '/…');
