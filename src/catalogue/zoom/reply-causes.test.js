import { testCause } from '../../testing/test-cause.js';
import * as causes from './reply-causes';

const OK = 'HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n\r\n';
const warned = (paste, message) => ({ paste, warnings: ['reply-shape'], leads: { message } });

testCause(causes.zoomConsumerReplyShape, {
  type: 'zoom-consumer',
  hasError: false,
  errors: [],
  invalid: {
    'another name': warned('{"jwt":"TOKEN"}', /under "jwt"/),
    'other letter case': warned('{\n  "loginUserIdJWT": "TOKEN"\n}\n', /under "loginUserIdJWT"/),
    'inside a wrapper': warned('{\n  "data": {\n    "token": "TOKEN"\n  },\n  "ok": true\n}', /under "data.token"/),
    'after curl': warned(`$ curl -i https://shop.test/auth\n${OK}{"time":1,"jwt":"TOKEN"}`, /under "jwt"/),
    'after curl with no -i': warned('$ curl https://shop.test/auth\n{"jwt":"TOKEN"}%', /under "jwt"/),
    indented: warned('  {"jwt":"TOKEN"}', /under "jwt"/),
    'as a console prints it': warned("Response: { jwt: 'TOKEN' }", /under "jwt"/),
    'in an envelope': warned('{"code":0,"msg":"ok","data":{"token":"TOKEN"}}', /under "data.token"/),
    'with a scheme': warned('{"token":"Bearer TOKEN"}', /other text/),
    'the token alone': warned(`${OK}TOKEN`, /token alone/),
    'beside an error': { paste: '{"jwt":"TOKEN"}\n401 Unauthorized', hasError: true, errors: ['reply-shape'] },
  },
  valid: {
    'the portal’s name': { paste: '{"loginUserIdJwt":"TOKEN"}', warnings: [] },
    'the attribute’s name, and more': { paste: `${OK}{"expires":3600,"token":"TOKEN"}`, warnings: [] },
    'a line of a log': { paste: '{"level":"info","msg":"signed","jwt":"TOKEN"}' },
    'a log with no level': { paste: '{"ts":1,"msg":"signed","jwt":"TOKEN"}', warnings: [] },
    'a request’s header': { paste: '{"Authorization":"Bearer TOKEN"}', warnings: [] },
    'a client’s response object': { paste: '{"status":200,"data":{"token":"TOKEN"},"headers":{}}', warnings: [] },
    'a request’s body': { paste: `curl https://shop.test/debug -d '\n{"jwt":"TOKEN"}\n'` },
    'the token alone': { paste: 'TOKEN' },
    'another type': { type: 'zoom-cobrowse', paste: '{"jwt":"TOKEN"}' },
  },
});
