import { SignJWT } from 'jose';

const USERS = ['ann', 'raj', 'mei', 'tom', 'eva', 'kai'];
const ISSUERS = ['https://id.shop.example', 'https://id.staging.shop.example'];

/** Working tokens of two issuers, and one with a mistake. Their secret is thrown away. */
export async function exampleTokens(now: number) {
  const secret = crypto.getRandomValues(new Uint8Array(32));
  const sign = (iss: string, sub: string, roles: string | string[]) =>
    new SignJWT({ iss, aud: 'orders', sub, tenant: `eu-${sub.charCodeAt(0)}`, roles, iat: now, exp: now + 3600 })
      .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
      .sign(secret);
  const working = await Promise.all(ISSUERS.flatMap((iss) => USERS.map((user) => sign(iss, user, ['agent']))));
  return { working, faulty: await sign(ISSUERS[0] ?? '', 'zoe', 'agent') };
}
