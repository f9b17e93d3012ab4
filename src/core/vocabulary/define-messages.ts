import { createFinding, type Finding, type FindingDetails } from './finding';
import type { FindingCode } from './finding-codes';
import type { NamesIn, Param, Phrase } from './phrase';

interface Definition extends FindingDetails {
  code: FindingCode;
  message: string;
  remedy: string;
}

type Names<Each extends Definition> = NamesIn<Each['message']> | NamesIn<Each['remedy']>;

type MakeFinding<Each extends Definition> = [Names<Each>] extends [never]
  ? (params?: Record<string, never>, details?: FindingDetails) => Finding
  : (params: Record<Names<Each>, Param>, details?: FindingDetails) => Finding;

/** A file's messages, each as a function from its parameters to a finding with the id `group/name`. */
export function defineMessages<const All extends Record<string, Definition>>(group: string, definitions: All) {
  const makers = Object.entries(definitions).map(([name, { code, message, remedy, ...usual }]) => {
    const messageId = `${group}/${name}`;
    const make = (params: Phrase['params'] = {}, details?: FindingDetails) =>
      createFinding(
        code,
        messageId,
        { template: message, params },
        { template: remedy, params },
        { ...usual, ...details },
      );
    return [name, make] as const;
  });
  return Object.fromEntries(makers) as unknown as { [Name in keyof All]: MakeFinding<All[Name]> };
}
