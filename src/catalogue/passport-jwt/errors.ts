import type { Verifier } from '@/core/evidence/errors/verifier';

/** Version 4.0.1. It passes jsonwebtoken’s messages on too. */
export const passportJwtErrors: Verifier = {
  name: 'passport-jwt',
  messages: [
    {
      says: ['No auth token'],
      beside: /passport|JwtStrategy/i,
      about: 'no-token',
      remedy:
        'Make jwtFromRequest agree with the request: ExtractJwt.fromAuthHeaderAsBearerToken() reads “Authorization: Bearer”, one space and the token.',
    },
    {
      says: ['JwtStrategy requires a secret or key'],
      about: 'no-key',
      meaning: 'The verifier’s own key is empty.',
      remedy:
        'Check the variable’s name, and that it is loaded before secretOrKey is read. In NestJS, take it from ConfigService.',
    },
    {
      says: ['Unknown authentication strategy "jwt"'],
      about: 'setup',
      meaning: 'The strategy was never registered.',
      remedy:
        'Call passport.use(new JwtStrategy(…)) before the routes. In NestJS, list JwtStrategy among a module’s providers.',
    },
    {
      says: ['JwtStrategy requires a function to retrieve jwt from requests'],
      about: 'setup',
      meaning: 'The strategy was not told where to find the token.',
      remedy: 'Pass jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken().',
    },
  ],
};
