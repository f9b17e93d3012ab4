import { useState } from 'react';
import { useKeyReading } from '@/components/hooks/use-key-reading';
import { asText } from '@/core/basics/json';
import { ANY_KEY_PAIR } from '@/core/keys/check/any-key-pair';
import type { Key } from '@/core/keys/key';
import { checkKidReuse } from '@/core/sign/check-kid-reuse';
import { choosesOwnKid } from '@/core/sign/from-key';
import type { Signing } from '@/core/sign/sign-form';
import type { TokenType } from '@/core/token-types/token-type';
import type { Finding } from '@/core/vocabulary/finding';
import { useKey } from '@/store/workspace';
import { publishedPlace } from './places';

/** Remembers which key the kid came with, to warn when the key changes and the kid does not. */
export function useKidReuse(type: TokenType, signing: Signing | undefined): Finding[] {
  const published = useKeyReading(useKey(publishedPlace(type)), ANY_KEY_PAIR).latest?.keys ?? [];
  const [first, setFirst] = useState<{ kid: string; key: Key }>();
  const [kid, key] = [asText(signing?.draft.header.kid), signing?.key];
  if (!kid || !key || !choosesOwnKid(type)) return [];
  if (first?.kid !== kid) setFirst({ kid, key });
  return checkKidReuse(kid, key, published, first?.kid === kid ? first.key : undefined);
}
