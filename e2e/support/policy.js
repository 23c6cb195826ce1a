import { readFileSync } from 'node:fs';

const manual = readFileSync(new URL('../../docs/operating/security.md', import.meta.url), 'utf8');
const [, POLICY] = /```http\nContent-Security-Policy:([^`]+)```/.exec(manual);

/**
 * Returns the headers of a page under the CSP of docs/operating/security.md, and keeps its
 * `violations`.
 */
export async function underPolicy(page, vault) {
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (it) => window.violations.push(it.blockedURI));
  });
  const policy = POLICY.replace(/\s+/g, ' ').replaceAll('https://vault.example.com', vault.url);
  return { 'content-security-policy': policy };
}
