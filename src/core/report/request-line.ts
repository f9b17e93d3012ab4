import type { Report } from '../inspect/report';
import { personFinder } from './names-person';
import { gateOf } from './outgoing';
import { shownPath } from './shown-path';

/** The request that the report is about. */
export interface RequestLine {
  method?: string;
  url: string;
  status?: number;
}

const ADDRESS = /^((?:http|ws)s?:\/\/)?(?:[^/?#]*@)?([^/?#]*)([^?#;]*)/i;
const ID = /^(?!v\d+$).*[\d@]/;
const BEFORE_A_PERSON = /^(?:users?|u|people|customers?|members?|patients?|profiles?|employees?)$/i;

/** With no query, password or token in it. Masked, it has no ids either. */
export function requestLineOf(report: Report, masks: boolean): RequestLine | undefined {
  const { sentTo, token, type } = report;
  if (!sentTo) return undefined;
  const gate = gateOf(report);
  const namesPerson = personFinder([token.payload.object], type);
  const [, scheme = '', host = '', path = ''] = ADDRESS.exec(sentTo.url) ?? [];
  const isPersonal = (step: string, before: string) =>
    ID.test(step) || namesPerson(step) || (step !== 'me' && BEFORE_A_PERSON.test(before));
  const shown = shownPath(path, gate, (step, before) => masks && isPersonal(step, before));
  // Some services give each user a subdomain.
  const shownHost = host.replace(/^[^.]+(?=\..+\.)/, (label) => (masks && namesPerson(label) ? '…' : label));
  const method = /^[A-Z]{3,7}$/i.test(sentTo.method ?? '') ? sentTo.method?.toUpperCase() : undefined;
  return { method, url: scheme + gate.text(shownHost) + shown.slice(0, 200), status: sentTo.status };
}

export const describeRequest = ({ method, url, status }: RequestLine): string =>
  `${[method, url].filter(Boolean).join(' ')}${status ? `, answered with HTTP ${status}` : ''}`;
