import { inspect } from '@/core/inspect/inspect';
import type { Report } from '@/core/inspect/report';
import { canSign } from '@/core/keys/key';
import type { KeyInput } from '@/core/keys/key-reading';
import { confirmsKey } from '@/core/sign/confirms-key';
import type { FormValues } from '@/core/sign/form';
import { mendToForm } from '@/core/sign/mend';
import { formTypeOf } from '@/core/token-types/generic';
import type { Fix } from '@/core/vocabulary/fix';
import { catalogueInForce } from '@/store/catalogue';
import { go, signRoute } from '@/store/navigation';
import { showToast } from '@/store/toast';
import { NO_KEY_INPUT, setForm, setKey, useWorkspace } from '@/store/workspace';

/** Only a key that verified the token may sign it again: the inspector's, or else the one in the form. */
async function signingKey(report: Report, key: KeyInput, inForm: KeyInput): Promise<KeyInput | undefined> {
  const { type, token, reading, judgedAt } = report;
  if (confirmsKey(report) && (reading.secret || reading.keys.some(canSign)))
    return {
      ...key,
      encoding: key.encoding ?? type.key.encoding,
      entry: key.entry ?? reading.container?.used,
      origin: key.origin === 'example' ? key.origin : undefined,
    };
  if (inForm.text === '') return undefined;
  const given = { text: token.text, typeId: type.id, key: inForm, now: judgedAt };
  const checked = await inspect(given, catalogueInForce()).catch(() => null);
  return checked?.signature === 'valid' && confirmsKey(checked) ? inForm : undefined;
}

export async function openForm(report: Report, key: KeyInput, values: FormValues, changes?: string[]): Promise<void> {
  const { id } = formTypeOf(report.type);
  const route = signRoute(id);
  const { forms, keys, mended } = useWorkspace.getState();
  const inForm = keys[route] ?? NO_KEY_INPUT;
  const signing = await signingKey(report, key, inForm);
  setForm(id, values);
  setKey(route, signing ?? NO_KEY_INPUT);
  useWorkspace.setState({ mended: changes && { typeId: id, changes } });
  go(route);

  const notes = [];
  const replaces = id in forms || inForm.text !== '';
  if (replaces) notes.push('This replaced what was in the form.');
  if (!signing) notes.push('Enter the key to sign with. Only one that verified the token is filled in for you.');
  // The form reads its values once, so it has to start again.
  const undo = () => useWorkspace.setState(({ generation }) => ({ forms, keys, mended, generation: generation + 1 }));
  if (notes.length > 0) showToast(notes.join(' '), replaces ? undo : undefined);
}

/** Opens the form with every safe fix applied, and with `chosen`, the answer to a question. */
export function fixIt(report: Report, key: KeyInput, chosen?: Fix): Promise<void> {
  const { values, secret, changes } = mendToForm(report, chosen);
  return openForm(report, { ...key, text: secret ?? key.text }, values, changes);
}
