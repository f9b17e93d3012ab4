import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { onFirstClick } from '@/components/first-click';
import { cryptoUnavailable } from '@/core/keys/key-reading';
import { generateTestKey } from '@/core/sign/portal';
import type { TokenType } from '@/core/token-types/token-type';
import type { Algorithm } from '@/core/vocabulary/algorithms';
import { showToast } from '@/store/toast';
import { replaceKey } from '@/store/undo';
import { testKeys } from './test-keys';

interface Props {
  type: TokenType;
  /** The key field to fill. */
  place: string;
  algorithm: Algorithm | undefined;
  children: ReactNode;
}

export function GenerateButton({ type, place, algorithm, children }: Props) {
  const [isGenerating, setGenerating] = useState(false);
  if (!algorithm || cryptoUnavailable()) return null;

  async function generate(wanted: Algorithm) {
    setGenerating(true);
    const generated = await generateTestKey(type, wanted).catch(() => undefined);
    setGenerating(false);
    if (!generated) return showToast(`This browser cannot make a key for ${wanted.name}.`);
    testKeys.add(generated.text);
    replaceKey(place, generated, 'The generated key replaced yours.');
  }

  return (
    <Button disabled={isGenerating} onClick={onFirstClick(() => generate(algorithm))}>
      {isGenerating ? 'Generating…' : children}
    </Button>
  );
}
