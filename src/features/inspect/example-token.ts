export const EXAMPLE_HEADER = { alg: 'HS256', typ: 'JWT' };

/** It has the commonest fault of all: the 15-minute lifetime of the vendor's own sample. */
export function examplePayload(now: number): string {
  const iat = now - 30;
  return JSON.stringify({
    app_key: 'exampleSdkKey',
    role_type: 1,
    iat,
    exp: iat + 900,
    user_id: 'customer-17',
    user_name: 'Customer',
  });
}
