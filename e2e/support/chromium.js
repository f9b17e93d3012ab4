import { findChromium, findHeadlessShell } from '../../.scripts/programs.js';

/** No test may reach beyond this machine, and neither may the browser on its own. */
export const CHROMIUM = {
  executablePath: findChromium(),
  args: [
    '--disable-quic',
    '--host-resolver-rules=MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ],
};

/** The specs take the quicker build where there is one. The benchmarks keep the browser that users have. */
export const HEADLESS = { ...CHROMIUM, executablePath: findHeadlessShell() ?? CHROMIUM.executablePath };
