import { parseArgs } from 'node:util';

/** The number of JWT's RFC. It is fixed, because the browser keeps presets by port. */
const USUAL_PORT = 7519;

export const USAGE = `Usage: claimcheck [--port N] [--no-open]

Serves the Claimcheck console on 127.0.0.1, and opens it in your browser.

  --port N    Listen on port N (default ${USUAL_PORT}). 0 takes any free port.
  --no-open   Do not open a browser.
  --help      Show this.`;

export interface Options {
  port: number;
  opens: boolean;
  wantsHelp: boolean;
}

/** The options, or a sentence on what is wrong with them. */
export function readOptions(args: string[]): Options | string {
  try {
    const { values } = parseArgs({
      args,
      options: {
        port: { type: 'string', default: String(USUAL_PORT) },
        'no-open': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    if (!/^\d+$/.test(values.port) || Number(values.port) > 65535)
      return `--port takes a whole number from 0 to 65535, not ${JSON.stringify(values.port)}.`;
    return { port: Number(values.port), opens: !values['no-open'], wantsHelp: Boolean(values.help) };
  } catch (error) {
    return (error as Error).message;
  }
}
