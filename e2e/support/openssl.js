import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs openssl in a folder of its own that holds `files`, and gives what it prints. Arguments hold no spaces. */
export function openssl(command, files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    return execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A certificate in PEM, self-signed unless `issuer` has the `key` and `certificate` of another. */
export function certificateFor(key, name, issuer) {
  const signer = issuer ? ' -CA issuer.pem -CAkey issuer-key.pem' : '';
  const files = { 'key.pem': key, ...(issuer && { 'issuer.pem': issuer.certificate, 'issuer-key.pem': issuer.key }) };
  return openssl(`req -x509 -new -key key.pem -days 2 -subj /CN=${name}${signer}`, files).toString();
}
