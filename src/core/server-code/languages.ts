import { javaCode } from './java';
import { nodeCode } from './node';
import { pythonCode } from './python';
import type { Recipe } from './recipe';

export interface Language {
  name: string;
  fileName: string;
  /** How to run the file, from installing its library on. */
  commands: string;
  write: (recipe: Recipe) => string;
}

export const LANGUAGES: Language[] = [
  {
    name: 'Node (jose)',
    fileName: 'sign-token.mjs',
    commands: 'npm install jose && node sign-token.mjs',
    write: nodeCode,
  },
  {
    name: 'Python (PyJWT)',
    fileName: 'sign_token.py',
    commands: 'pip install "pyjwt[crypto]" && python sign_token.py',
    write: pythonCode,
  },
  { name: 'Java (JDK 17 or later)', fileName: 'SignToken.java', commands: 'java SignToken.java', write: javaCode },
];
