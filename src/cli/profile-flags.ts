import { CannotRun } from '@/library/cannot-run';
import { inForce, type InForce } from '@/library/in-force';
import { TEXT } from './flags';
import { readBytes } from './input';

export const PROFILE_FLAGS = { profile: TEXT, environment: TEXT };

export const PROFILE_HELP = `  --profile FILE         Your team’s profile: its token types, errors and environments.`;

export const ENVIRONMENT_HELP = `${PROFILE_HELP}
  --environment NAME     The profile’s environment that the token was sent to.`;

/** Gives the catalogue for the engine, and the environment. With no --profile, none of a profile's code is loaded. */
export async function readProfileFlags(flags: { profile?: string; environment?: string }): Promise<InForce> {
  if (flags.profile === '-') throw new CannotRun('--profile takes a file, not the pipe.');
  const bytes = flags.profile === undefined ? undefined : await readBytes(flags.profile, 'The profile');
  return inForce(bytes, flags.environment);
}
