import type { Sample } from '@/core/learn/sample';
import { go } from './navigation';

/** Tokens on their way from a scan to the Profile page, which takes them at once. */
const handed: Sample[] = [];

export function openProfileWith(sample: Sample): void {
  handed.push(sample);
  go('profile');
}

export const takeHandedSample = (): Sample | undefined => handed.splice(0).at(-1);
