import { anyOf, isProse, sequence } from '../patterns';
import { rememberedFor } from '../../basics/remembered';

/** A name inside a path or a package's name does not show who wrote the line. */
const servicePattern = rememberedFor((names: readonly RegExp[]) =>
  sequence([/(?<![\w/\\@-])/, anyOf(names), /(?=\b|Error|Exception|Auth|Command|Server)/], 'i'),
);
const OF_A_JWT = /jw[kst]|web ?token|bearer|(?:access|id)[ _]token|assertion|oidc|claim|eyJ/i;
const LINE_START = 120;

/** `parties` is the token's issuer and audience: a service that they name does not count as another service. */
export function isOfOtherService(line: string, parties: string, services: readonly RegExp[]): boolean {
  const name = servicePattern(services).exec(line.slice(0, LINE_START))?.[0].toLowerCase();
  return name !== undefined && !parties.toLowerCase().includes(name) && !OF_A_JWT.test(line) && !isProse(line);
}

const LABEL = anyOf([
  /^([\w.-]{1,60}) +\| /, // Docker Compose
  /\b(?:service|app|container)(?:[._]name)?"?[:=] ?"?([\w.-]+)/,
  /\s([a-z][\w.-]{1,60})\[\d+\]:/, // syslog
  /\[(?!(?:info|warn|warning|error|debug)\])([a-z][a-z/-]{1,60})\]/,
]);

/** Which program wrote a line of a log that several share. */
export const writerOf = (line: string): string | undefined => LABEL.exec(line)?.slice(1).find(Boolean);
