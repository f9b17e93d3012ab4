import { toBase64url, utf8 } from '../basics/bytes';
import { toIso } from '../basics/time';
import { buildReport, type Report } from '../inspect/report';
import { readSubject } from '../inspect/subject';
import { defineMessages } from '../vocabulary/define-messages';
import { isSameFault, nameOf, written } from '../vocabulary/finding';
import { gateOf, outgoing, passesWhole, unsignedText } from './outgoing';
import { MOST_SENT_FINDINGS } from './read-link';

const messages = defineMessages('link', {
  verified: {
    code: 'signature-verified',
    message: 'The sender’s key verified the signature.',
    remedy: 'To see that for yourself, you need the whole token and the key.',
  },
});

/** A signature covers the token as it stands, so it cannot go with one that the gate had to change. */
export const canIncludeSignature = (report: Report): boolean =>
  !report.isWithheld && passesWhole(report.pasted, gateOf(report));

/** The part of a link from its `#`, which browsers never send to a server. */
export function writeLink(report: Report, withSignature: boolean): string {
  const isWithheld = !(withSignature && canIncludeSignature(report));
  const text = isWithheld ? unsignedText(report.pasted, gateOf(report)) : report.pasted.text;
  const openedAs = (typeId?: string) => {
    const given = { text, isWithheld, typeId, now: report.judgedAt };
    // The reader may have no profile, so what it finds goes with the link.
    const builtIn = report.types.filter(({ isTeams }) => !isTeams);
    return buildReport(readSubject(given, builtIn), given);
  };
  const typeId = report.isChosen || openedAs().type !== report.type ? report.type.id : undefined;

  const { findings: readers } = openedAs(typeId);
  const { findings } = outgoing(report);
  const found = [...findings, ...(report.signature === 'valid' ? [messages.verified()] : [])]
    .filter(
      (sent) =>
        sent.code !== 'token-extracted' &&
        !readers.some((own) => isSameFault(own, sent) && own.severity === sent.severity),
    )
    .slice(0, MOST_SENT_FINDINGS)
    .map((found) => written(found))
    .map(({ code, severity, path, message, remedy, steps, certainty, aboutKey, needsKey }) => ({
      code,
      severity,
      path,
      message,
      remedy,
      steps,
      certainty,
      aboutKey,
      needsKey,
    }));
  const parameters = {
    token: text,
    signature: isWithheld && 'withheld',
    type: typeId,
    at: toIso(report.judgedAt),
    answers: report.answered?.map(({ id, answer }) => `${id}:${answer}`).join(),
    found: found.length > 0 && toBase64url(utf8(JSON.stringify(found))),
    order: findings
      .filter(({ severity }) => severity !== 'info')
      .slice(0, MOST_SENT_FINDINGS)
      .map(nameOf)
      .join(),
  };
  return `#/inspect?${Object.entries(parameters)
    .flatMap(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : []))
    .join('&')}`;
}
