import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findPythonWithFlask } from '../../.scripts/programs.js';
import { LANGUAGES } from '../../src/core/server-code/languages';
import { camelCase } from '../../src/core/server-code/names';
import { FORMS } from '../../src/testing/forms.js';
import { signInCore } from '../../src/testing/sign-in-core.js';
import { checkedClaims, environmentFor, USERS } from './server-forms.js';

/** Each app mounts the route twice: behind a sign-in that knows SESSIONS, and under /bare as it comes. */
const APPS = {
  Express: {
    program: process.execPath,
    fileName: 'app.mjs',
    spell: camelCase,
    code: `import express from "express";
import { tokenRouter } from "./token-route.mjs";
const sessions = JSON.parse(process.env.SESSIONS);
const app = express().use(tokenRouter(async (request) => sessions[request.headers.cookie])).use("/bare", tokenRouter());
const server = app.listen(0, "127.0.0.1", () => console.log(server.address().port));`,
  },
  Flask: {
    program: findPythonWithFlask(),
    fileName: 'app.py',
    spell: (name) => name,
    code: `import json, os
from flask import Flask, request
from werkzeug.serving import make_server
from token_route import token_blueprint
sessions = json.loads(os.environ["SESSIONS"])
app = Flask(__name__)
app.register_blueprint(token_blueprint(lambda: sessions.get(request.headers.get("Cookie"))))
app.register_blueprint(token_blueprint(), name="bare", url_prefix="/bare")
server = make_server("127.0.0.1", 0, app)
print(server.server_port, flush=True)
server.serve_forever()`,
  },
};

const WISHES = new URLSearchParams({
  ...Object.fromEntries(
    ['user_id', 'userId', 'email', 'policyCustomerId', 'policy_customer_id'].map((name) => [name, 'boss']),
  ),
  role: '2',
  role_type: '2',
  isAgent: 'true',
  is_agent: 'true',
  agentRole: 'administrator',
  agent_role: 'administrator',
});

describe.each(LANGUAGES.filter(({ route }) => route))('$route.framework', ({ fileName, write, route }) => {
  describe.each(Object.keys(USERS))('%s', (typeId) => {
    const app = APPS[route.framework];
    const { typed, user, claims, agentClaims = claims } = USERS[typeId];
    const key = FORMS[typeId].key();
    const folder = mkdtempSync(join(tmpdir(), 'claimcheck-'));
    const spelled = (members) =>
      Object.fromEntries(Object.entries(members).map(([name, value]) => [app.spell(name), value]));
    const sessions = {
      's=customer': spelled(user),
      's=agent': spelled({ ...user, is_agent: true }),
      's=text': spelled({ ...user, is_agent: 'false' }),
      's=partial': spelled({ ...user, is_agent: true, [Object.keys(user).at(-1)]: undefined }),
    };
    let server, origin;

    beforeAll(async () => {
      const { recipe } = await signInCore(typeId, typed, key);
      symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
      writeFileSync(join(folder, fileName), write(recipe));
      writeFileSync(join(folder, route.fileName), route.write(recipe, recipe.route));
      writeFileSync(join(folder, app.fileName), app.code);
      const env = { ...environmentFor(recipe, key), SESSIONS: JSON.stringify(sessions) };
      server = spawn(app.program, [app.fileName], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
      origin = `http://127.0.0.1:${parseInt(await once(server.stdout, 'data'))}`;
    }, 60_000);

    afterAll(() => {
      server?.kill();
      rmSync(folder, { recursive: true });
    });

    /** Every call also asks to be an agent and somebody else. */
    async function get(session, prefix = '') {
      const headers = { ...Object.fromEntries(WISHES), cookie: `s=${session}` };
      const response = await fetch(`${origin}${prefix}/${typeId}/token?${WISHES}`, { headers });
      expect(response.headers.get('cache-control')).toBe('no-store');
      return response;
    }

    async function claimsFor(session) {
      const reply = await (await get(session)).json();
      const { token } = reply;
      expect(reply).toEqual(typeId === 'zoom-consumer' ? { loginUserIdJwt: token, token } : { token });
      return checkedClaims(token, typeId, key);
    }

    async function statusWithoutToken(...request) {
      const response = await get(...request);
      expect(await response.text()).not.toContain('eyJ');
      return response.status;
    }

    test('an agent gets their own token', async () => {
      expect(await claimsFor('agent')).toEqual(agentClaims);
    });

    test.each(['customer', 'text'])(
      'the session "%s" cannot ask for an agent’s token or another user',
      async (session) => {
        if (typeId === 'cobrowse-io') expect(await statusWithoutToken(session)).toBe(403);
        else expect(await claimsFor(session)).toEqual(claims);
      },
    );

    test('a caller who is not signed in gets 401', async () => {
      expect(await statusWithoutToken('nobody')).toBe(401);
    });

    test('everyone gets 401 until the sign-in is connected', async () => {
      expect(await statusWithoutToken('agent', '/bare')).toBe(401);
    });

    test('a user who lacks a value gets no token', async () => {
      expect(await statusWithoutToken('partial')).toBe(500);
    });
  });
});
