// The shapes in which software writes its logs, modelled on each product's documented layout.

/** 2026-09-18 14:26:53 UTC, a Friday. */
export const THEN = Date.UTC(2026, 8, 18, 14, 26, 53) / 1000;

const ISO = '2026-09-18T14:26:53.120Z';
const CLF = '18/Sep/2026:16:26:53 +0200';
const PLAIN = '2026-09-18 14:26:53';
const MS = THEN * 1000 + 120;
/** Another date in the record, at which every token would be judged wrongly. */
const OLD = '2024-02-01T10:00:00.000Z';
const EARLIER = '2026-09-18T11:00:00.000Z';

const json = (value) => JSON.stringify(value);
const pretty = (value) => JSON.stringify(value, null, 2);
const lines =
  (write, head = '', foot = '') =>
  (seen) =>
    `${head}${seen.map(write).join('\n')}\n${foot}`;
const jsonLines = (write) => lines((each, index) => json(write(each, index)));
const split = (text, at) => [text.slice(0, at), text.slice(at)];

/** Each takes a list of `{ t, s }`, a token and its HTTP status. These say the status. */
export const WITH_STATUS = {
  'nginx access': lines(
    ({ t, s }) => `203.0.113.5 - - [${CLF}] "GET /d?since=${OLD}&t=${t} HTTP/2.0" ${s} 12 "-" "curl/8.5, like (x; y)"`,
  ),
  'Apache with a host, and the header last': lines(
    ({ t, s }) => `shop.test:443 203.0.113.5 - ann [${CLF}] "GET /d HTTP/1.1" ${s} 12 "Bearer ${t}"`,
  ),
  'grep over access logs': lines(
    ({ t, s }) => `logs/access.log.1:203.0.113.5 - - [${CLF}] "GET /d?t=${t} HTTP/1.1" ${s} 12`,
  ),
  IIS: lines(
    ({ t, s }, index) =>
      index < 2
        ? `${PLAIN} GET /d t=${t} 443 ${s} 0 250`
        : `#Fields: sc-status time date cs-uri-query\n${s} 14:26:53 2026-09-18 t=${t}`,
    `#Software: Microsoft Internet Information Services 10.0\n#Date: 2026-09-18 00:00:00\n#Fields: date time cs-method cs-uri-stem cs-uri-query s-port sc-status sc-substatus time-taken\n`,
  ),
  'W3C with the date only above': lines(
    ({ t, s }) => `14:26:53 /d?t=${t} ${s}`,
    '#Date: 2026-09-18 00:00:00\n#Fields: time cs-uri sc-status\n',
  ),
  CloudFront: lines(
    ({ t, s }) => `2026-09-18\t14:26:53\tFRA2\t392\t${s}\tt=${t}`,
    '#Version: 1.0\n#Fields: date time x-edge-location sc-bytes sc-status cs-uri-query\n',
  ),
  ALB: lines(
    ({ t, s }) =>
      `h2 ${ISO} app/lb/50dc 203.0.113.5:2817 10.0.0.1:80 0.000 0.001 0.000 ${s} ${s} 340 366 "GET https://a.test:443/?t=${t} HTTP/2.0" "curl" - - 0 ${EARLIER} "forward"`,
  ),
  S3: lines(
    ({ t, s }) =>
      `${'79a5'.repeat(16)} bucket [${CLF}] 203.0.113.5 - 3E57 REST.GET.OBJECT a "GET /a?t=${t} HTTP/1.1" ${s} - 113`,
  ),
  HAProxy: lines(
    ({ t, s }) =>
      `Sep 18 14:26:53 lb haproxy[14]: 203.0.113.5:3317 [18/Sep/2026:14:26:53.655] in back/s1 10/0/30/69/109 ${s} 275 - - ---- 1/1/1/1/0 0/0 "GET /?t=${t} HTTP/1.1"`,
  ),
  Envoy: lines(({ t, s }) => `[${ISO}] "GET /?t=${t} HTTP/1.1" ${s} - 0 14 3 2 "-" "curl"`),
  Squid: lines(
    ({ t, s }) =>
      `${THEN}.120    250 203.0.113.5 TCP_MISS/${s} 412 GET http://a.test/?t=${t} - DIRECT/10.0.0.1 text/html`,
  ),
  Gin: lines(({ t, s }) => `[GIN] 2026/09/18 - 14:26:53 | ${s} |     1.2ms |  203.0.113.5 | GET      "/d?t=${t}"`),
  Django: lines(({ t, s }) => `[18/Sep/2026 14:26:53] "GET /d?t=${t} HTTP/1.1" ${s} 12`),
  Heroku: lines(
    ({ t, s }) =>
      `2026-09-18T14:26:53.120000+00:00 heroku[router]: at=info method=GET path="/d?t=${t}" service=180ms status=${s}`,
  ),
  logfmt: lines(({ t, s }) => `level=info created=${OLD} token=${t} status=${s} ts=${ISO}`, `${EARLIER} starting\n`),
  Rails: lines(
    ({ t, s }) =>
      `Started POST "/d" for 203.0.113.5 at 2026-09-18 10:26:53 -0400\nProcessing by DeskController#show as JSON\n  Parameters: {"date"=>"${OLD}", "token"=>"${t}"}\nCompleted ${s} in 3ms\n`,
  ),
  'OkHttp in logcat': lines(
    ({ t, s }) => `09-18 14:26:53.120  4242  4260 I okhttp  : <-- ${s} https://a.test/?t=${t} (120ms)`,
    '--------- beginning of main\n',
  ),
  'Serilog request logging': lines(
    ({ t, s }) => `2026-09-18 16:26:53.120 +02:00 [INF] HTTP GET /d?t=${t} responded ${s} in 3.1 ms`,
  ),
  'Serilog compact JSON': jsonLines(({ t, s }) => ({ '@t': ISO, '@mt': 'Got {Token}', Token: t, StatusCode: s })),
  Caddy: jsonLines(({ t, s }) => ({
    level: 'info',
    ts: THEN + 0.12,
    request: { headers: { Date: [OLD], Authorization: [t] } },
    status: s,
  })),
  Traefik: jsonLines(({ t, s }) => ({ DownstreamStatus: s, RequestPath: `/?t=${t}`, StartUTC: ISO })),
  Cloudflare: jsonLines(({ t, s }) => ({
    ClientRequestURI: `/?t=${t}`,
    EdgeResponseStatus: s,
    EdgeStartTimestamp: MS * 1e6,
  })),
  'Docker json-file': jsonLines(({ t, s }) => ({
    log: `${json({ createdAt: OLD, token: t, status: s })}\n`,
    stream: 'stdout',
    time: ISO,
  })),
  'docker compose': lines(
    ({ t, s }) => `web-1  | ${json({ user: { date: OLD }, token: t, res: { statusCode: s }, time: MS })}`,
  ),
  'CloudWatch events': (seen) =>
    pretty({
      events: seen.map(({ t, s }) => ({ ingestionTime: MS + 9e6, message: `GET /?t=${t} ${s}`, timestamp: MS })),
      nextToken: 'f/1',
    }),
  'CloudWatch Insights JSON': (seen) =>
    pretty({
      results: seen.map(({ t, s }) => [
        { field: '@message', value: `t=${t} status=${s}` },
        { field: '@timestamp', value: `${PLAIN}.120` },
      ]),
    }),
  'CloudWatch Insights CSV': lines(
    ({ t, s }) => `${PLAIN}.120,"${pretty({ time: OLD, t, status: s }).replaceAll('"', '""')}"`,
    '@timestamp,@message\n',
  ),
  'Datadog JSON': (seen) =>
    json({
      data: seen.map(({ t, s }) => ({
        attributes: { attributes: { http: { status_code: s, url: t } }, status: 'info', timestamp: ISO },
      })),
    }),
  'Datadog CSV': lines(({ t, s }) => `"${ISO}","""web1""","${s}","t=${t}"`, 'Date,Host,@http.status_code,Message\n'),
  'Splunk JSON': jsonLines(({ t, s }) => ({
    preview: false,
    result: { _indextime: `${THEN + 9000}`, _raw: `t=${t}`, _time: '2026-09-18T09:26:53.000-0500', status: `${s}` },
  })),
  'Kibana CSV': lines(
    ({ t, s }) => `"Feb 1, 2024 @ 10:00:00.000","Sep 18, 2026 @ 14:26:53.120",${s},"${t}"`,
    '"user.created","@timestamp","http.response.status_code",message\n',
  ),
  Elasticsearch: (seen) =>
    json({
      took: 3,
      timestamp: EARLIER,
      hits: {
        hits: seen.map(({ t, s }) => ({
          _source: { url: { query: t }, http: { response: { status_code: s } }, '@timestamp': ISO },
          sort: [1],
        })),
      },
    }),
  'Azure Monitor CSV': lines(
    ({ t, s }) => `"9/18/2026, 2:26:53.120 PM",${s},https://a.test/?t=${t}`,
    '"TimeGenerated [UTC]",ResultCode,Url\n',
  ),
  'Azure diagnostics': (seen) =>
    json({
      records: seen.map(({ t, s }) => ({ properties: { requestUri: `/?t=${t}`, httpStatusCode: `${s}` }, time: ISO })),
    }),
  'Google Cloud JSON': (seen) =>
    pretty(
      seen.map(({ t, s }) => ({
        httpRequest: { requestUrl: t, status: s },
        receiveTimestamp: EARLIER,
        timestamp: ISO,
      })),
    ),
  'Google Cloud YAML': lines(
    ({ t, s }) =>
      `---\nhttpRequest:\n  requestUrl: https://a.test/?t=${t}\n  status: ${s}\nreceiveTimestamp: '${EARLIER}'\ntimestamp: '${ISO}'`,
  ),
  'records in a map': (seen) =>
    pretty({
      exportedAt: EARLIER,
      byId: Object.fromEntries(seen.map(({ t, s }, id) => [`r${id}`, { t, status: s, time: MS }])),
    }),
  'a German spreadsheet': lines(
    ({ t, s }) => `18.09.2026;14:26;${s};"Zeile 1\nt=${t}";1,5`,
    'Anmeldungen;;;;\nStand: 21.09.2026 08:00;;;;\n;;;;\nDatum;Uhrzeit;Statuscode;Meldung;Dauer\n',
  ),
  'a French spreadsheet': lines(({ t, s }) => `${t};18/09/2026 14:26:53;${s}`, 'sep=;\nJeton;Horodatage;Statut\n'),
  'a Japanese spreadsheet': lines(({ t, s }) => `2026/9/18 14:26\t${s}\t${t}`, '日時\tステータス\tトークン\n'),
  'a spreadsheet with serial dates': lines(
    ({ t, s }) => `${(THEN / 86400 + 25569).toFixed(6)},${s},${t}`,
    'Time,Status,Token\n',
  ),
  'psql’s table': lines(
    ({ t, s }) => ` ${t} |    ${s} | 2026-09-18 16:26:53.12+02`,
    ' token | status | logged_at\n-------+--------+----------\n',
    '(3 rows)\n',
  ),
  'a dump of HTTP': lines(
    ({ t, s }) =>
      `GET /d HTTP/1.1\nAuthorization: Bearer ${t}\n\nHTTP/1.1 ${s} Whatever\nDate: Fri, 18 Sep 2026 14:26:53 GMT\n`,
  ),
};

export const WITHOUT_STATUS = {
  'nginx error': lines(
    ({ t }) => `2026/09/18 14:26:53 [error] 7#7: *1 auth failed, client: 203.0.113.5, request: "GET /?t=${t} HTTP/1.1"`,
  ),
  'Apache error': lines(({ t }) => `[Fri Sep 18 14:26:53.120000 2026] [auth_openidc:error] [pid 812] bad token ${t}`),
  'syslog, RFC 5424': lines(({ t }) => `<134>1 ${ISO} web1 app 812 - - t=${t}`),
  'journalctl -o json': jsonLines(({ t }) => ({
    MESSAGE: `t=${t}`,
    __MONOTONIC_TIMESTAMP: '1234567890',
    __REALTIME_TIMESTAMP: `${MS}000`,
  })),
  'journalctl -o export': lines(({ t }) => `__CURSOR=s=7f\n__REALTIME_TIMESTAMP=${MS}000\nMESSAGE=t=${t}\n`),
  journalctl: lines(
    ({ t }) => `Sep 18 14:26:53 web1 app[812]: headers:\n                               authorization: ${t}`,
    '-- Logs begin at Thu 2024-02-01 10:00:00 UTC. --\n',
  ),
  'Log4j with a stack trace': lines(
    ({ t }) =>
      `${PLAIN},120 ERROR [main] c.s.Auth - refused\nio.jsonwebtoken.JwtException: JWT expired at ${OLD}. Token ${t}\n\tat c.s.Auth.check(Auth.java:41)`,
  ),
  'a body dumped under its line': lines(
    ({ t }) => `INFO  [${PLAIN},120] request body:\n${json({ timestamp: EARLIER, token: t })}`,
  ),
  'a pretty body under its line': lines(
    ({ t }) => `[${PLAIN}] production.DEBUG: got\n${pretty({ date: EARLIER, token: t })}`,
  ),
  'Log4j JSON': jsonLines(({ t }) => ({ instant: { epochSecond: THEN, nanoOfSecond: 1 }, level: 'INFO', message: t })),
  'Log4j XML': lines(
    ({ t }) =>
      `<log4j:event logger="a" timestamp="${MS}" level="INFO">\n<log4j:message><![CDATA[t=${t} <b>]]></log4j:message>\n</log4j:event>`,
  ),
  'java.util.logging': lines(({ t }) => `Sep 18, 2026 2:26:53 PM c.s.Auth check\nINFO: t=${t}`),
  'Logback’s console': lines(({ t }) => `14:26:53.120 [main] INFO c.s.Auth -- t=${t}`),
  Spark: lines(({ t }) => `26/09/18 14:26:53 INFO Auth: t=${t}`),
  'Serilog’s console': lines(({ t }) => `[14:26:53 INF] t=${t}`),
  'ASP.NET': lines(
    ({ t }) =>
      `${PLAIN} info: Microsoft.AspNetCore.Authentication[7]\n      ValidTo: '02/01/2024 10:00:00'. Token: ${t}`,
  ),
  NestJS: lines(({ t }) => `\x1b[32m[Nest] 812  - \x1b[39m09/18/2026, 2:26:53 PM \x1b[32m    LOG\x1b[39m t=${t}`),
  Go: lines(({ t }) => `2026/09/18 14:26:53 auth.go:41: t=${t}`),
  'zap’s console': lines(({ t }) => `2026-09-18T16:26:53.120+0200\tINFO\tauth.go:41\tgot\t${json({ time: OLD, t })}`),
  glog: lines(({ t }) => `I0918 14:26:53.120000     812 auth.go:41] t=${t}`),
  PostgreSQL: lines(
    ({ t }) => `2026-09-18 10:26:53.120 EDT [812] LOG:  statement: SELECT 1\n\tWHERE made > '${OLD}' AND t = '${t}'`,
  ),
  MongoDB: jsonLines(({ t }) => ({ t: { $date: ISO }, s: 'I', attr: { token: t } })),
  Redis: lines(({ t }) => `${THEN}.120000 [0 10.0.0.1:5000] "GET" "${t}"`),
  Xcode: lines(({ t }) => `2026-09-18 07:26:53.120000-0700 Shop[812:4260] t=${t}`),
  Loki: (seen) =>
    json({ data: { result: [{ stream: { app: 'a' }, values: seen.map(({ t }) => [`${MS}000000`, `t=${t}`]) }] } }),
  OpenTelemetry: (seen) =>
    json({
      resourceLogs: [
        {
          scopeLogs: [
            {
              logRecords: seen.map(({ t }) => ({
                observedTimeUnixNano: `${MS + 9e6}000000`,
                timeUnixNano: `${MS}000000`,
                body: { stringValue: t },
              })),
            },
          ],
        },
      ],
    }),
  'Log Analytics rows': (seen) =>
    pretty({
      tables: [{ columns: [{ name: 'TimeGenerated' }, { name: 'Message' }], rows: seen.map(({ t }) => [ISO, t]) }],
    }),
  'jq’s output': lines(({ t }) => pretty({ level: 30, sessions: [{ time: OLD, t }], time: MS })),
  'a list of lines in JSON': (seen) => pretty(seen.map(({ t }) => `${ISO} t=${t}`)),
  'Windows events as XML': (seen) =>
    `<?xml version="1.0"?><Events>${seen.map(({ t }) => `<Event xmlns='x'><System><EventID>1000</EventID><TimeCreated SystemTime='${ISO}'/></System><EventData><Data Name='Changed'>${OLD}</Data><Data>${t}</Data></EventData></Event>`).join('')}</Events>`,
  'Windows events as CSV': lines(
    ({ t }) => `Error,9/18/2026 2:26:53 PM,AD FS,364,None,"Refused.\n\nToken: ${t}"`,
    'Level,Date and Time,Source,Event ID,Task Category\n',
  ),
  'PowerShell’s Format-List': lines(
    ({ t }) =>
      `\nMessage     : Refused.\n              Token: ${t}\nTimeCreated : 9/18/2026 2:26:53 PM\nId          : 364`,
  ),
  'columns in a language of their own': lines(
    ({ t }) => `01.09.2026 08:00:00;${t};18.09.2026 14:26:53`,
    'Registreeritud;Luba;Kellaaeg\n',
  ),
  'an epoch in a column of any name': lines(({ t }) => `1234567890,${t},${MS}`, 'konto,luba,hetk\n'),
  'a CSV with no header': lines(({ t }) => `17,"${t}","${PLAIN}"`),
  'a CSV with no header and two times': lines(({ t }) => `${OLD},${t},${ISO}`),
  'the AWS command’s text': lines(({ t }) => `EVENTS\t${MS + 9e6}\t${t}\t${MS}`),
  PHP: lines(({ t }) => `[18-Sep-2026 16:26:53 Europe/Berlin] PHP Warning: ${t}`),
  'zerolog’s console': lines(({ t }) => `2:26PM INF t=${t}`),
  FortiGate: lines(({ t }) => `date=2026-09-18 time=14:26:53 url="/?t=${t}"`),
  'CRI, split': lines(({ t }, index) =>
    split(`t=${t}`, 20 + 90 * index)
      .map((part, last) => `${ISO} stdout ${last ? 'F' : 'P'} ${part}`)
      .join('\n'),
  ),
  'Docker json-file, split': lines(({ t }, index) =>
    split(`t=${t}\n`, 20 + 90 * index)
      .map((log) => json({ log, stream: 'stdout', time: ISO }))
      .join('\n'),
  ),
  'logcat, split around another thread': lines(({ t }, index) =>
    split(t, [1, 2, -5][index])
      .map((part) => `09-18 14:26:53.120  4242  4260 D Auth    : ${part}`)
      .join(index < 2 ? '\n' : '\n09-18 14:26:53.120  4242  4299 I Other   : hello\n'),
  ),
};
