import type { TokenRoute } from '../token-types/token-type';
import { csharpCode, csharpLacks } from './csharp';
import { goCode } from './go';
import { javaCode } from './java';
import { nodeCode } from './node';
import { phpCode, phpLacks } from './php';
import { pythonCode } from './python';
import type { Recipe } from './recipe';
import { expressRoute, flaskRoute } from './routes';

export interface Language {
  name: string;
  fileName: string;
  /** The command that installs its library, if it needs one. */
  install?: string;
  /** Why it has no code for this recipe. */
  lacks?: (recipe: Recipe) => string | undefined;
  write: (recipe: Recipe) => string;
  route?: { framework: string; fileName: string; write: (recipe: Recipe, route: TokenRoute) => string };
}

export const LANGUAGES: Language[] = [
  {
    name: 'Node (jose)',
    fileName: 'sign-token.mjs',
    install: 'npm install jose',
    write: nodeCode,
    route: { framework: 'Express', fileName: 'token-route.mjs', write: expressRoute },
  },
  {
    name: 'Python (PyJWT)',
    fileName: 'sign_token.py',
    install: 'pip install "pyjwt[crypto]"',
    write: pythonCode,
    route: { framework: 'Flask', fileName: 'token_route.py', write: flaskRoute },
  },
  { name: 'Java (JDK 17 or later)', fileName: 'SignToken.java', write: javaCode },
  { name: 'C# (.NET)', fileName: 'Tokens.cs', lacks: csharpLacks, write: csharpCode },
  { name: 'Go (1.19 or later)', fileName: 'tokens.go', write: goCode },
  { name: 'PHP (8.2 or later)', fileName: 'Tokens.php', lacks: phpLacks, write: phpCode },
];
