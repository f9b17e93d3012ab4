import type { TokenType } from '@/core/token-types/token-type';

// Where the workspace keeps a rotation's keys.
export const publishedPlace = ({ id }: TokenType): string => `rotation/${id}/published`;
export const newKeyPlace = ({ id }: TokenType): string => `rotation/${id}/new`;
