import { anyOf, blank } from '../patterns';

/** The // of a URL and the /* of a path follow no space. #0 is a frame of PHP's, and #< an object of Ruby's. */
const COMMENT = anyOf(
  [
    /(?<=^|[\s;])\/\/.*/,
    /(?<=^|\s)\/\*[^]{0,2000}?\*\/(?!\*)/,
    /\bTODO\b.*|\bFIXME\b.*/,
    /<!--[^]{0,2000}?-->/,
    /^[ \t]{0,40}"""[^]{0,2000}?"""/,
    /^[ \t]{0,40}(?:#(?![\d<#])|-- |;|%+ |REM |\* @\w).*/,
    /(?<=\S[ \t]{1,40})# .*/,
  ],
  'gm',
);

/** People also put what a call printed into a comment beside it. */
const OUTPUT = anyOf(
  [
    /^\W{1,8}(?:[=-]>|<-)/,
    /^\W{1,8}(?:output|result|response|prints|error)s?:/,
    /^\W{1,8}(?:(?:I|we) (?:get|got)|got|fails (?:here|with))\b/,
    /^\W{1,8}(?:throws |raises )?[\w.:\\]{1,80}(?:Error|Exception): /,
    /^\W{1,8}(?:returns |HTTP\/[\d.]+ )?40[013]\b/,
  ],
  'i',
);

export const withoutCodeComments = (text: string): string =>
  text.replace(COMMENT, (comment) => (OUTPUT.test(comment) ? comment : blank(comment)));
