import { useMemo, useState } from 'react';
import { useFormContext } from 'react-hook-form';
import { labelOf } from '@/core/sign/labels';
import { bytesOf } from '@/components/FileInput';
import { formatSize, LIMITS } from '@/core/basics/limits';
import { allOf, count } from '@/core/basics/words';
import { NO_KEY, type KeyReading } from '@/core/keys/key-reading';
import { fitToStore, gateForPresets, withImported, withoutPreset, withPreset } from '@/core/presets/edit-presets';
import { openPresetsFile, type Preset } from '@/core/presets/presets-file';
import { initialValues, type FormValues } from '@/core/sign/form';
import { generic } from '@/core/token-types/generic';
import type { TokenType } from '@/core/token-types/token-type';
import { showToast } from '@/store/toast';
import { useTypes } from '@/store/token-types';
import { offerUndo } from '@/store/undo';
import { changePresets } from './preset-storage';

const sayEmptied = (labels: string[]) =>
  `Left empty, because presets hold no secret, key or token: ${allOf([...new Set(labels)])}.`;

/** What the user can do with presets. Each action says how it went, and what it replaces can be put back. */
export function usePresets(type: TokenType, reading: KeyReading | undefined) {
  const form = useFormContext<FormValues>();
  const [warning, setWarning] = useState<{ tone: 'error' | 'warning'; text: string }>();
  const gate = useMemo(() => gateForPresets(reading ?? NO_KEY), [reading]);
  const types = useTypes();
  const labelsIn = (typeId: string, fields: string[]) =>
    fields.map((field) => labelOf(types.find(({ id }) => id === typeId) ?? generic, field));
  const refuse = (reason: string) => setWarning({ tone: 'error', text: `Nothing was changed, because ${reason}.` });

  /** Says whether it was stored. */
  function store(change: (presets: Preset[]) => Preset[], emptied: string[] = []) {
    const reason = changePresets(change);
    if (reason) refuse(reason);
    else setWarning(emptied.length > 0 ? { tone: 'warning', text: sayEmptied(emptied) } : undefined);
    return !reason;
  }

  const restore = (preset: Preset) => store((presets) => withPreset(presets, preset));

  function save(name: string, replaced: Preset | undefined) {
    if (!gate.passes(name)) return refuse('the name holds a secret or a token');
    const { values, emptied } = fitToStore(form.getValues(), gate);
    if (store((presets) => withPreset(presets, { type: type.id, name, values }), labelsIn(type.id, emptied)))
      showToast(`Saved “${name}”.`, replaced && (() => restore(replaced)));
  }

  function load({ name, values }: Preset) {
    const typed = form.getValues();
    form.reset({ ...initialValues(type), ...values });
    showToast(`Loaded “${name}”. The key is unchanged.`, () => form.reset(typed));
  }

  function remove(preset: Preset) {
    if (store((presets) => withoutPreset(presets, preset)))
      offerUndo(`Deleted “${preset.name}”.`, () => restore(preset));
  }

  async function importFile(chosen: File) {
    if (chosen.size > LIMITS.paste) return refuse(`${chosen.name} is larger than ${formatSize(LIMITS.paste)}`);
    const { file, fault } = openPresetsFile(await bytesOf(chosen));
    if (fault) return refuse(`${chosen.name} cannot be read: ${fault.reason}`);
    const fitted = file.presets.map((preset) => ({ preset, ...fitToStore(preset.values, gate) }));
    const imported = fitted.map(({ preset, values }) => ({ ...preset, values }));
    let added = 0;
    function merge(presets: Preset[]) {
      const merged = withImported(presets, imported);
      added = merged.length - presets.length;
      return merged;
    }
    if (
      store(
        merge,
        fitted.flatMap(({ preset, emptied }) => labelsIn(preset.type, emptied)),
      )
    )
      showToast(
        `Imported ${count(added, 'new preset')} of the file’s ${fitted.length}. Each is on its own type’s form.`,
      );
  }

  return { warning, save, load, remove, importFile };
}
