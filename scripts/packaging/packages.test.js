import { expect, test } from 'vitest';
import vault from '../../apps/vault/package.json' with { type: 'json' };
import root from '../../package.json' with { type: 'json' };
import { publicPackages } from './packages.js';

test("the root package has the vault's dependencies, for an install from git", () => {
  expect(root.dependencies).toEqual(vault.dependencies);
});

test('the public packages have one version, which the vault gives to its script', () => {
  expect(new Set(publicPackages().map(({ version }) => version))).toEqual(new Set([root.version]));
});
