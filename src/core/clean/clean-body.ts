import { stringify, type Json } from '../basics/json';
import { BOUNDARY } from './clean-headers';
import { cleanName, learnFrom, tokensOf } from './clean-text';
import { isToken } from './clean-token';
import { cleanForm, cleanJson, cleanMessage, cleanValue, readJson, type Place } from './clean-value';
import { isKnownName } from './names';

/** A larger body is data, and says nothing about a rejection. */
const LARGEST_KEPT = 64 * 1024;
const LONGEST_MESSAGE = 2000;
const FORM = /^[\w.%[\]-]{1,60}=[^\s&]*(?:&[\w.%[\]-]{1,60}=[^\s&]*)*$/;
const HEADINGS = /<(title|h1|pre|message|code|faultstring)>([^<]{1,300})/gi;

function cleanMultipart(text: string, boundary: string, place: Place): string {
  const parts = text.split(boundary).flatMap((part) => {
    const [, head = '', value = ''] = /^([^]*?)\r?\n\r?\n([^]*?)(?:\r?\n)?$/.exec(part) ?? [];
    const name = /\bname="([^"]*)"/.exec(head)?.[1];
    if (name === undefined) return [];
    const clean = /filename/i.test(head) ? removeBody(value, place) : cleanValue(name, value, place);
    return `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${cleanName(name, place.cleaning)}"\r\n\r\n${clean}\r\n`;
  });
  return `${parts.join('')}--${BOUNDARY}--\r\n`;
}

function removeBody(text: string, { cleaning, isSent }: Place): string {
  learnFrom(text, cleaning, isSent);
  // A short one may be a credential and nothing else.
  const placeholder = /^\S{1,999}$/.test(text.trim())
    ? cleaning.removals.remove(text.trim().replace(/^"(.+)"$/, '$1'), 'body')
    : cleaning.removals.removeBody();
  return [placeholder, ...tokensOf(text, cleaning)].join('\n');
}

/** Goes through what is left out, for the secrets in it that must go elsewhere too. */
function skim(value: Json | undefined, place: Place): void {
  const { removals } = place.cleaning;
  if (value === undefined) return;
  removals.isSkimming = true;
  cleanJson(value, place);
  removals.isSkimming = false;
}

/** JSON and forms keep their shape, and an error keeps its words. Anything else goes, but for its tokens. */
export function cleanBody(text: string, mediaType: string, place: Place): string {
  if (text.trim() === '') return text;
  if (text.length > LARGEST_KEPT) {
    if (place.cleaning.removals.isLearning) skim(readJson(text), place);
    return removeBody(text, place);
  }
  if (isToken(text.trim())) return cleanValue('', text.trim(), place);
  // Socket.IO puts a number before its JSON.
  const [, lead = '', rest = ''] = /^\ufeff?(\d{1,2}(?=[[{]))?([^]*)$/.exec(text) ?? [];
  const json = readJson(rest);
  if (json) return lead + stringify(cleanJson(json, place, place.isError && Array.isArray(json) ? 'errors' : ''));
  const boundary = /^(--[^\r\n]{1,80})\r?\ncontent-/i.exec(text)?.[1];
  if (boundary) return cleanMultipart(text, boundary, place);
  const isForm =
    FORM.test(text) && (/urlencoded/i.test(mediaType) || text.includes('&') || isKnownName(text.replace(/=.*/s, '')));
  if (isForm || (/urlencoded/i.test(mediaType) && /^\w+=/.test(text))) return cleanForm(text, place);
  if (!place.isError) return removeBody(text, place);
  if (text.length <= LONGEST_MESSAGE && !/^\s*[<[{]|<\/|\ufffd|\0/.test(text) && !/script/i.test(mediaType))
    return cleanMessage(text, place);
  const headings = [...text.matchAll(HEADINGS)].slice(0, 5).map(([, , words = '']) => cleanMessage(words, place));
  return [...headings, removeBody(text, place)].join('\n');
}
