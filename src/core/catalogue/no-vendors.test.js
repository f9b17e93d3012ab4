import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../catalogue/catalogue';
import { cobrowseClaims, mint, newSecret, NOW } from '../../testing/mint.js';
import { inspect } from '../inspect/inspect';
import { generic } from '../token-types/generic';

/** Folders of the catalogue that are no vendor's, and the library that the engine itself uses. */
const NO_VENDORS = ['any-verifier', 'standards', 'signing-mistakes', 'jose', 'box', 'vault', 'kubernetes', 'dotnet'];
const folders = readdirSync('src/catalogue', { withFileTypes: true }).filter((entry) => entry.isDirectory());
const names = [
  ...folders.map(({ name }) => name).filter((name) => !NO_VENDORS.includes(name)),
  'cobrowse',
  'entra',
  'cognito',
  'azure',
];
const VENDOR = new RegExp(`\\b(?:${names.join('|')})\\b`, 'i');

/** The policy format is Cobrowse.io's, and server code is written for particular libraries. */
const MAY_NAME_THEM = /^(?:policy|server-code)\//;

it('the engine names no vendor', () => {
  const files = readdirSync('src/core', { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !MAY_NAME_THEM.test(file),
  );
  const mentions = files.flatMap(
    (file) => VENDOR.exec(readFileSync(`src/core/${file}`, 'utf8'))?.map((name) => `${file}: ${name}`) ?? [],
  );
  expect(files.length).toBeGreaterThan(100);
  expect(mentions).toEqual([]);
});

it('the engine knows only the catalogue that it is handed', async () => {
  const text = `${mint(cobrowseClaims({ exp: NOW + 60 }), newSecret())}\nACME-4012`;
  const acme = { name: 'Acme', messages: [{ says: ['ACME-4012'], about: 'revoked' }] };
  const own = await inspect({ text, now: NOW }, { ...CATALOGUE, types: [generic], verifiers: [acme] });
  expect([own.type.id, own.findings[0].code]).toEqual(['generic', 'token-revoked']);
  const usual = await inspect({ text, now: NOW }, CATALOGUE);
  expect([usual.type.id, usual.findings[0].code]).toEqual(['zoom-cobrowse', 'lifetime-too-short']);
});
