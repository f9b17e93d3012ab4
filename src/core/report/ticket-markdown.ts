import { pretty } from '../basics/json';
import { capitalise } from '../basics/words';
import { describeRequest } from './request-line';
import type { Ticket } from './ticket';

/** A claim's value must not become a link, an image, HTML or a mention. An underscore inside a word is inert. */
const escape = (text: string) =>
  text
    .replace(/[\\`*[\]<>|~&@]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&')
    .replace(/[\r\n]+/g, ' ')
    .replace(/\\\[(masked|removed)\\\](?![([])/g, '[$1]');

function fenced(json: string): string {
  const fence = '`'.repeat((json.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return `${fence}json\n${json}\n${fence}`;
}

function describe(
  {
    severity,
    code,
    message,
    remedy,
    certainty,
    vendorError,
    source,
    details,
    steps = [],
    isSenders,
  }: Ticket['findings'][number],
  nextStep?: string,
): string {
  return [
    `- **${severity === 'info' ? 'Note' : capitalise(severity)}** \`${code}\`${certainty ? ` (${certainty})` : ''}${isSenders ? ' (found by the link’s sender)' : ''}: ${escape(message)}`,
    remedy !== nextStep && `  - Remedy: ${escape(remedy)}`,
    ...steps.map((step, index) => `    ${index + 1}. ${escape(step)}`),
    details && `  - Ruled out: ${escape(details.join('; '))}`,
    vendorError && `  - Vendor error: ${escape(vendorError)}`,
    source && `  - Source: [${escape(source.label)}](${source.url.replaceAll('(', '%28').replaceAll(')', '%29')})`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function ticketToMarkdown({
  verdict,
  typeName,
  signature,
  judgedAt,
  request,
  masked,
  findings,
  question,
  answers,
  nextStep,
  header,
  claims,
}: Ticket): string {
  return [
    `**${escape(verdict)}**`,
    `Type: ${escape(typeName)}. Signature: ${signature === 'unchecked' ? 'not checked' : signature}. Checked at ${judgedAt}.`,
    request && `Request: ${escape(describeRequest(request))}.`,
    findings.map((finding) => describe(finding, nextStep)).join('\n'),
    answers.length > 0 && 'Answers given:',
    answers.map(({ question, text }) => `- ${escape(question)} **${escape(text)}**`).join('\n'),
    nextStep && `**Next step.** ${escape(nextStep)}`,
    question && !nextStep?.includes(question.text) && `Or answer this: ${escape(question.text)}`,
    question?.answers.map(({ text }) => `- ${escape(text)}`).join('\n'),
    `Header and claims${masked ? ', with personal values masked' : ''}:`,
    fenced(pretty({ header, claims })),
  ]
    .filter(Boolean)
    .join('\n\n');
}
