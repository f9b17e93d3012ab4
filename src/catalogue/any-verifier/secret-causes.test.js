import { testCause, WITH_SECRET } from '../../testing/test-cause.js';
import * as causes from './secret-causes';

const BAD = 'JsonWebTokenError: invalid signature';
const OF_JJWT = 'JWT signature does not match locally computed signature';

testCause(causes.twoSecretsInCode, {
  ...WITH_SECRET,
  key: false,
  status: 'likely',
  says: /signs with one secret/,
  invalid: {
    'two variables': {
      paste: `${BAD}\njwt.sign({ id, name }, process.env.ACCESS);\njwt.verify(token, process.env.REFRESH);`,
    },
    'two texts': { paste: `${BAD}\njwt.sign(user, 'tea');\njwt.verify(token, 'coffee');` },
  },
  valid: {
    'both secrets sign': {
      paste: `${BAD}\njwt.sign(user, process.env.ACCESS);\njwt.sign(user, process.env.REFRESH);\njwt.verify(token, process.env.REFRESH);`,
    },
    'a text and a variable': { paste: `${BAD}\njwt.sign(user, 'tea');\njwt.verify(token, process.env.SECRET);` },
    'a refresh route': { paste: `${BAD}\njwt.verify(refreshToken, process.env.R);\njwt.sign(user, process.env.A);` },
  },
});

testCause(causes.randomKeyAtEachStart, {
  ...WITH_SECRET,
  key: false,
  status: 'likely',
  says: /random key/,
  invalid: {
    'jjwt makes a key': { paste: `${BAD}\nKey key = Keys.secretKeyFor(SignatureAlgorithm.HS256);` },
    'Python makes a secret': { paste: `${BAD}\nSECRET_KEY = os.urandom(24)` },
  },
  valid: {
    'commented out': { paste: `${BAD}\n// Key key = Keys.secretKeyFor(SignatureAlgorithm.HS256);` },
    'the JWT’s own secret is fixed': { paste: `${BAD}\nSECRET_KEY = os.urandom(24)\nJWT_SECRET_KEY = "tea"` },
    'another kind of secret': { paste: `${BAD}\ntotp_secret = secrets.token_hex(16)` },
  },
});

testCause(causes.codeDecodesSecret, {
  ...WITH_SECRET,
  status: 'likely',
  says: /decodes the secret from base64/,
  invalid: {
    'jjwt is given a String': {
      paste: 'SignatureException\nJwts.parser().setSigningKey(jwtSecret).parseClaimsJws(token);',
    },
    'Java decodes it': { paste: `${OF_JJWT}\nKeys.hmacShaKeyFor(Decoders.BASE64.decode(SECRET));` },
    'Ruby decodes it': { paste: '401 Unauthorized\nkey = JWT.base64url_decode secrets.client_secret' },
  },
  valid: {
    'jjwt is given bytes': {
      paste: 'SignatureException\nJwts.parser().setSigningKey(jwtSecret.getBytes()).parseClaimsJws(token);',
    },
    'jjwt is given a Key': { paste: `${OF_JJWT}\nJwts.parserBuilder().setSigningKey(secretKey).build();` },
    'the payload is decoded': { paste: `${OF_JJWT}\nDecoders.BASE64.decode(payload);` },
    'Ruby takes the text': { paste: '401 Unauthorized\nkey = secrets.client_secret' },
    'another library’s setSigningKey': { paste: 'invalid signature\nconverter.setSigningKey("abc123");' },
    'another key is decoded': { paste: 'invalid signature\naes = base64.b64decode(ENCRYPTION_KEY)' },
  },
});
