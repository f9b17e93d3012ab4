import { existsSync } from 'node:fs';
import { oneOf } from '@/core/basics/words';
import { openPresetsFile, type Preset } from '@/core/presets/presets-file';
import type { FormValues } from '@/core/sign/form';
import type { TokenType } from '@/core/token-types/token-type';
import { CannotRun } from '@/library/cannot-run';
import { readBytes } from './input';

const namesOf = (presets: Preset[]) => oneOf(presets.map((preset) => JSON.stringify(preset.name)));

/** `--preset` is the name of one of the profile's presets, or else a file. */
export async function readPreset(
  type: TokenType,
  { preset: source, 'preset-name': name }: { preset?: string; 'preset-name'?: string },
  ofProfile: Preset[] = [],
): Promise<FormValues> {
  if (source === undefined && name !== undefined) throw new CannotRun('--preset-name needs --preset FILE.');
  if (source === undefined) return {};
  const ofType = (presets: Preset[]) => presets.filter((preset) => preset.type === type.id);
  const shipped = name === undefined ? ofType(ofProfile) : [];
  const named = shipped.find((preset) => preset.name === source);
  if (named) return named.values;
  if (shipped.length > 0 && source !== '-' && !existsSync(source))
    throw new CannotRun(`--preset takes a file, or the profile’s ${namesOf(shipped)}.`);

  const { file, fault } = openPresetsFile(await readBytes(source));
  if (fault) throw new CannotRun(`The presets cannot be read, because ${fault.reason}.`);
  const own = ofType(file.presets);
  if (own.length === 0) throw new CannotRun(`The file has no preset for ${type.id}.`);
  const chosen = name === undefined && own.length === 1 ? own[0] : own.find((preset) => preset.name === name);
  if (chosen) return chosen.values;
  throw new CannotRun(`Add --preset-name with ${namesOf(own)}.`);
}
