import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function inFolder(files, work) {
  const cwd = mkdtempSync(join(tmpdir(), 'claimcheck-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    return work(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Runs openssl in a folder of its own that holds `files`, and gives what it prints. Arguments hold no spaces. */
export const openssl = (command, files = {}) =>
  inFolder(files, (cwd) => execFileSync('openssl', command.split(' '), { cwd, stdio: 'pipe' }));

/** A new key from ssh-keygen, in each form that it writes. `kind` is what follows -t, such as "ecdsa -b 384". */
export const sshKeygen = (kind, passphrase = '') =>
  inFolder({}, (cwd) => {
    const run = (...flags) => execFileSync('ssh-keygen', flags, { cwd, stdio: 'pipe' }).toString();
    run('-t', ...kind.split(' '), '-N', passphrase, '-C', 'deploy@build', '-f', 'key');
    return {
      privateKey: readFileSync(join(cwd, 'key'), 'utf8'),
      line: readFileSync(join(cwd, 'key.pub'), 'utf8'),
      rfc4716: run('-e', '-f', 'key.pub'),
      publicPem: kind === 'ed25519' ? undefined : run('-e', '-m', 'PKCS8', '-f', 'key.pub'),
    };
  });

/** A certificate in PEM, self-signed unless `issuer` has the `key` and `certificate` of another. */
export function certificateFor(key, name, issuer) {
  const signer = issuer ? ' -CA issuer.pem -CAkey issuer-key.pem' : '';
  const files = { 'key.pem': key, ...(issuer && { 'issuer.pem': issuer.certificate, 'issuer-key.pem': issuer.key }) };
  return openssl(`req -x509 -new -key key.pem -days 2 -subj /CN=${name}${signer}`, files).toString();
}
