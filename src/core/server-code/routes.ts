import type { TokenRoute } from '../token-types/token-type';
import { lines } from './literals';
import { camelCase } from './names';
import type { Recipe } from './recipe';

const FROM_SIGN_IN = 'Take every value from your own session or database, never from the query, body or headers.';

/** What the app's sign-in must say of a user. */
const userMembers = ({ parameters, signers }: Recipe, { isForAgentsOnly }: TokenRoute) => [
  ...parameters,
  ...(isForAgentsOnly || signers.length > 1 ? ['is_agent'] : []),
];

export function expressRoute(recipe: Recipe, route: TokenRoute): string {
  const [usual, agents] = recipe.signers.map(({ name }) => camelCase(name));
  const reply = route.replyMembers.map((name) => (name === 'token' ? name : `${name}: token`)).join(', ');
  return lines(
    'import { Router } from "express";',
    `import { ${agents ? `${agents}, ` : ''}${usual} } from "./sign-token.mjs";`,
    '',
    '// Mount it after your sign-in: app.use(tokenRouter(signedInUser)).',
    `// signedInUser(request) returns { ${userMembers(recipe, route).map(camelCase).join(', ')} }, or null if nobody is signed in.`,
    `// ${FROM_SIGN_IN}`,
    '// Until you pass it, everyone gets 401.',
    'export function tokenRouter(signedInUser = () => null) {',
    `  return Router().get("${route.path}", async (request, response, next) => {`,
    '    response.set("Cache-Control", "no-store");',
    '    try {',
    '      const user = await signedInUser(request);',
    '      if (!user) return response.status(401).json({ error: "Sign in first" });',
    Boolean(route.isForAgentsOnly) &&
      '      if (user.isAgent !== true) return response.status(403).json({ error: "Only for agents" });',
    agents !== undefined && `      const signToken = user.isAgent === true ? ${agents} : ${usual};`,
    `      const token = await signToken(${recipe.parameters.length > 0 ? 'user' : ''});`,
    `      response.json({ ${reply} });`,
    '    } catch (error) {',
    '      next(error);',
    '    }',
    '  });',
    '}',
    '',
  );
}

export function flaskRoute(recipe: Recipe, route: TokenRoute): string {
  const [usual, agents] = recipe.signers.map(({ name }) => name);
  return lines(
    'from flask import Blueprint',
    '',
    `from sign_token import ${agents ? `${agents}, ` : ''}${usual}`,
    '',
    '',
    'def token_blueprint(signed_in_user=lambda: None):',
    '    """Register it with app.register_blueprint(token_blueprint(signed_in_user)).',
    '',
    `    signed_in_user() returns a dict of ${userMembers(recipe, route).join(', ') || 'the user'}, or None if nobody is signed in.`,
    `    ${FROM_SIGN_IN}`,
    '    Until you pass it, everyone gets 401.',
    '    """',
    '    blueprint = Blueprint("token", __name__)',
    '',
    '    @blueprint.after_request',
    '    def never_cache(response):',
    '        response.headers["Cache-Control"] = "no-store"',
    '        return response',
    '',
    `    @blueprint.get("${route.path}")`,
    '    def get_token():',
    '        user = signed_in_user()',
    '        if not user:',
    '            return {"error": "Sign in first"}, 401',
    Boolean(route.isForAgentsOnly) &&
      '        if user.get("is_agent") is not True:\n            return {"error": "Only for agents"}, 403',
    agents !== undefined && `        sign_token = ${agents} if user.get("is_agent") is True else ${usual}`,
    `        token = sign_token(${recipe.parameters.map((name) => `${name}=user.get("${name}")`).join(', ')})`,
    `        return {${route.replyMembers.map((name) => `"${name}": token`).join(', ')}}`,
    '',
    '    return blueprint',
    '',
  );
}
