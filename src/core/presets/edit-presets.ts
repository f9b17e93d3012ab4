import { stringify } from '../basics/json';
import { parseJson } from '../basics/parse-json';
import type { FormValues } from '../sign/form';
import { gateFor, type Gate } from '../gate/gate';
import type { Entry, KeyReading } from '../keys/key-reading';
import type { Preset } from './presets-file';

const isSameSlot = (a: Preset, b: Preset) => a.type === b.type && a.name === b.name;

export const withoutPreset = (presets: Preset[], preset: Preset): Preset[] =>
  presets.filter((other) => !isSameSlot(other, preset));

/** Replaces one of the same type and name. */
export const withPreset = (presets: Preset[], preset: Preset): Preset[] => [...withoutPreset(presets, preset), preset];

/** Overwrites nothing: a name that is taken by other values gets a number. */
export function withImported(presets: Preset[], imported: Preset[]): Preset[] {
  const slotOf = ({ type }: Preset, name: string) => stringify([type, name]);
  const slots = new Map(presets.map((preset) => [slotOf(preset, preset.name), stringify(preset.values)]));
  const added = imported.flatMap((preset) => {
    const values = stringify(preset.values);
    for (let number = 1; ; number += 1) {
      const name = number === 1 ? preset.name : `${preset.name} (${number})`;
      const taken = slots.get(slotOf(preset, name));
      if (taken === values) return [];
      if (taken !== undefined) continue;
      slots.set(slotOf(preset, name), values);
      return { ...preset, name };
    }
  });
  return [...presets, ...added];
}

/** Under a name that says nothing, a value this long may be a secret. */
const SECRET_LENGTH = 16;

function harmlessValue({ role, reading }: Entry): string | undefined {
  const text = reading.secret?.text ?? '';
  return role === 'public' || (role === 'unknown' && text.length < SECRET_LENGTH) ? text : undefined;
}

/** A file of settings also holds what a form is filled from, such as the SDK key and the lifetime. Those may be saved. */
export function gateForPresets(reading: KeyReading): Gate {
  const harmless = new Set(reading.container?.entries.map(harmlessValue));
  return gateFor({ ...reading, otherSecrets: reading.otherSecrets?.filter((value) => !harmless.has(value)) });
}

function isUnfitToStore(text: string, gate: Gate): boolean {
  const parsed = parseJson(text, 'json5');
  return !gate.passes(text) || (parsed.ok && !gate.passes(parsed.value));
}

/** Empties each field that holds a secret, a private key or a signed token, and names those fields. */
export function fitToStore(values: FormValues, gate: Gate): { values: FormValues; emptied: string[] } {
  const emptied = Object.keys(values).filter((field) => isUnfitToStore(values[field] ?? '', gate));
  return { values: { ...values, ...Object.fromEntries(emptied.map((field) => [field, ''])) }, emptied };
}
