import { execFileSync } from 'node:child_process';
import { Writable } from 'node:stream';
import bunyan from 'bunyan';
import pino from 'pino';
import { expect, it } from 'vitest';
import winston from 'winston';
import { mint, newSecret } from '../../testing/mint.js';
import { scanInCore } from '../../testing/scan-in-core.js';

const seconds = () => Math.floor(Date.now() / 1000);
const user = { id: 7, createdAt: new Date('2024-02-01T10:00:00Z'), date: '2024-02-01 10:00:00' };

/** Has the logger write now, and scans a month later, when every token has expired. */
async function expectJudgedWhenWritten(write) {
  const start = seconds();
  const seen = [20, 9000, 10].map((age) => ({
    token: mint({ sub: 'ann', iat: start - age, exp: start - age + 3600 }, newSecret()),
    status: age > 3600 ? 401 : 200,
  }));
  const { rows } = await scanInCore(await write(seen), { now: start + 30 * 86400 });
  expect(
    rows.map(({ token, statuses, isFailing, first }) => [
      token,
      statuses,
      isFailing,
      first >= start && first <= seconds() + 1,
    ]),
  ).toEqual(seen.map(({ token, status }) => [token, [status], status === 401, true]));
}

const through = (open, log) => async (seen) => {
  let text = '';
  const stream = new Writable({ write: (chunk, _, done) => done(void (text += chunk)) });
  const logger = open(stream);
  for (const { token, status } of seen)
    log(logger, { user, req: { headers: { authorization: `Bearer ${token}` } }, res: { statusCode: status } });
  await new Promise(setImmediate);
  return text;
};
const fieldsFirst = (logger, fields) => logger.info(fields, 'request');
const { combine, timestamp, json, prettyPrint, simple, logstash, colorize, printf } = winston.format;
const inWinston = (...formats) =>
  through(
    (stream) =>
      winston.createLogger({ format: combine(...formats), transports: new winston.transports.Stream({ stream }) }),
    (logger, fields) => logger.info('request', fields),
  );
const overLines = printf(({ timestamp: time, level, ...rest }) => `${time} ${level}: ${JSON.stringify(rest, null, 2)}`);

it.each([
  ['pino', through((stream) => pino({}, stream), fieldsFirst)],
  ['pino with ISO times', through((stream) => pino({ timestamp: pino.stdTimeFunctions.isoTime }, stream), fieldsFirst)],
  [
    'pino with seconds',
    through((stream) => pino({ timestamp: pino.stdTimeFunctions.unixTime, nestedKey: 'payload' }, stream), fieldsFirst),
  ],
  ['bunyan', through((stream) => bunyan.createLogger({ name: 'app', stream }), fieldsFirst)],
  ['winston as JSON', inWinston(timestamp(), json())],
  ['winston as indented JSON', inWinston(timestamp(), json({ space: 2 }))],
  ['winston for Logstash', inWinston(timestamp(), logstash())],
  ['winston’s simple format', inWinston(timestamp(), colorize(), simple())],
  ['winston’s prettyPrint', inWinston(timestamp(), prettyPrint())],
  ['winston over several lines', inWinston(timestamp({ format: 'DD-MMM-YYYY hh:mm:ss A ZZ' }), colorize(), overLines)],
])('reads what %s wrote', (_, write) => expectJudgedWhenWritten(write));

const PYTHON = `
import json, logging, sys
logging.basicConfig(stream=sys.stdout, format=sys.argv[1], datefmt=sys.argv[2] or None)
for each in json.load(sys.stdin):
    try:
        raise ValueError(f"since 2024-02-01 10:00:00, token={each['token']} status={each['status']}")
    except ValueError:
        logging.exception("request failed")
`;

it.each([
  ['UTC', '%(asctime)s %(levelname)s %(name)s %(message)s', ''],
  ['America/Los_Angeles', '%(asctime)s - %(message)s', ''],
  ['Asia/Kolkata', '%(levelname)s:%(name)s:%(asctime)s %(message)s', '%m/%d/%Y %I:%M:%S %p'],
  ['Europe/Berlin', '[%(asctime)s] %(message)s', '%a %d %b %Y %H:%M:%S %Z'],
  ['Asia/Tokyo', '%(asctime)s %(message)s', '%b %d %H:%M:%S'],
  ['UTC', '%(created)f %(message)s', ''],
])('reads the tracebacks that Python’s logging wrote in %s as %s %s', (TZ, format, dateFormat) =>
  expectJudgedWhenWritten((seen) =>
    execFileSync('python3', ['-c', PYTHON, format, dateFormat], {
      input: JSON.stringify(seen),
      env: { ...process.env, TZ },
    }),
  ),
);
