import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const NEW_KEY = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];

/**
 * Makes a throwaway certificate authority with `openssl`, as `<name>.crt` in `folder`.
 * @param {string} folder
 * @param {string} name
 */
export function createAuthority(folder, name) {
  /** @param {string[]} args */
  const openssl = (...args) => void execFileSync('openssl', args, { cwd: folder, stdio: 'pipe' });
  const [certificate, key, config] = [`${name}.crt`, `${name}.key`, `${name}.cnf`];

  writeFileSync(join(folder, `${name}.index`), '');
  writeFileSync(
    join(folder, config),
    `[req]\ndistinguished_name = req\n[ca]\ndefault_ca = ca\ndatabase = ${name}.index\ndefault_md = sha256\n`,
  );

  /** @type {(file: string, commonName: string, ...args: string[]) => void} */
  function create(file, commonName, ...args) {
    const output = ['-keyout', `${file}.key`, '-out', `${file}.crt`, '-subj', `/CN=${commonName}`];
    openssl('req', '-x509', '-config', config, '-days', '2', ...NEW_KEY, ...output, ...args);
  }
  create(name, name, '-addext', 'basicConstraints=critical,CA:true');

  return {
    /**
     * Writes `<file>.crt` and `<file>.key`.
     * @param {string} file
     * @param {string} commonName
     * @param {string} [otherNames] Such as `DNS:localhost,IP:::1`.
     */
    issue(file, commonName, otherNames) {
      const extension = otherNames ? ['-addext', `subjectAltName=${otherNames}`] : [];
      create(file, commonName, '-CA', certificate, '-CAkey', key, ...extension);
    },

    /**
     * Writes `<file>.crl`, a list that revokes `<file>.crt`.
     * @param {string} file
     */
    revoke(file) {
      const signer = ['ca', '-config', config, '-cert', certificate, '-keyfile', key];
      openssl(...signer, '-revoke', `${file}.crt`);
      openssl(...signer, '-gencrl', '-crldays', '2', '-out', `${file}.crl`);
    },
  };
}
