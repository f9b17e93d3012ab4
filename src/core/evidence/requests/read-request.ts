import { code } from './forms/code';
import { curl } from './forms/curl';
import { formBody } from './forms/form-body';
import { rawHttp } from './forms/raw-http';
import type { Request, RequestForm } from './request';

/** The first that reads the text wins. */
const FORMS: RequestForm[] = [curl, rawHttp, code, formBody];

export function readRequest(text: string): (Request & { form: string }) | undefined {
  for (const { name, read } of FORMS) {
    const request = read(text);
    if (request) return { ...request, form: name };
  }
  return undefined;
}
