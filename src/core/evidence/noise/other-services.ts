import { anyOf, isProse, sequence } from './patterns';

/** These have passwords, signatures and tokens of their own, and an app's log has their errors too. */
const NAMES = anyOf([
  /redis|memcached?|postgres(?:ql)?|psql|psycopg2?|mysql|mariadb|mongo(?:db)?|sqlstate/,
  /elasticsearch|rabbitmq|amqp|ldap|kerberos|smtp|imap|s?ftp|sshd?/,
  /npm|yarn|pip|apt|git|docker (?:pull|push|login)|response from daemon|s3|sqs/,
  /stripe|paypal|sendgrid|mailgun/,
]);
/** A name inside a path or a package's name is not who speaks. */
const SERVICE = sequence([/(?<![\w/\\@-])/, NAMES, /(?=\b|Error|Exception|Auth|Command|Server)/], 'i');
const OF_A_JWT = /jw[kst]|web ?token|bearer|(?:access|id)[ _]token|assertion|oidc|claim|eyJ/i;
const LINE_START = 120;

/** `parties` is the token's issuer and audience: a service that they name is no other service. */
export function isOfOtherService(line: string, parties: string): boolean {
  const name = SERVICE.exec(line.slice(0, LINE_START))?.[0].toLowerCase();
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
