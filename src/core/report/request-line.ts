import type { Report } from '../inspect/report';
import { personFinder } from './names-person';
import { gateOf } from './outgoing';

/** The request that the report is about. */
export interface RequestLine {
  method?: string;
  url: string;
  status?: number;
}

const ADDRESS = /^(https?:\/\/)?(?:[^/?#]*@)?([^/?#]*)([^?#;]*)/i;
/** Webhooks and reset links have their secret in the path. */
const MAY_BE_SECRET = /^(?=.*(?:\d|[a-z][A-Z])).{16}|^.{40}/;
const ID = /^(?!v\d+$).*[\d@]/;
const BEFORE_A_PERSON = /^(?:users?|u|people|customers?|members?|patients?)$/i;

/** With no query, password or token in it. Masked, it has no ids either. */
export function requestLineOf(report: Report, masks: boolean): RequestLine | undefined {
  const { sentTo, token, type } = report;
  if (!sentTo) return undefined;
  const gate = gateOf(report);
  const namesPerson = personFinder([token.payload.object], type);
  const [, scheme = '', host = '', path = ''] = ADDRESS.exec(sentTo.url) ?? [];
  const steps = path.split('/').map((step, index, all) => {
    const isPersonal =
      ID.test(step) || namesPerson(step) || (step !== 'me' && BEFORE_A_PERSON.test(all[index - 1] ?? ''));
    return MAY_BE_SECRET.test(step) || !gate.passes(step) || (masks && isPersonal) ? '…' : step;
  });
  // A key with a slash in it lies across several steps.
  const shown = gate.holdsKey(path) ? '/…' : steps.join('/');
  const method = /^[A-Z]{3,7}$/i.test(sentTo.method ?? '') ? sentTo.method?.toUpperCase() : undefined;
  return { method, url: scheme + gate.text(host) + shown.slice(0, 200), status: sentTo.status };
}

export const describeRequest = ({ method, url, status }: RequestLine): string =>
  `${[method, url].filter(Boolean).join(' ')}${status ? `, answered with HTTP ${status}` : ''}`;
