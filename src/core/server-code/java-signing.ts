import { CURVE_BYTES } from '../vocabulary/algorithms';
import { lines, THUMBPRINT_COMMENT } from './literals';
import { computes, type Recipe } from './recipe';

/** The DER of each kind of key's AlgorithmIdentifier (RFC 8017 §A.1, RFC 5480 §2.1.1). */
const KEY_IDENTIFIERS: Record<string, string> = {
  RSA: '300d06092a864886f70d0101010500',
  'P-256': '301306072a8648ce3d020106082a8648ce3d030107',
  'P-384': '301006072a8648ce3d020106052b81040022',
  'P-521': '301006072a8648ce3d020106052b81040023',
};

const DECODERS = {
  text: 'secret.getBytes(UTF_8)',
  base64: `Base64.getMimeDecoder().decode(secret.replace('-', '+').replace('_', '/'))`,
  hex: String.raw`HexFormat.of().parseHex(secret.replaceAll("^\\s*0x|[\\s:]", ""))`,
};

function hmacMethod({ algorithm, encoding = 'text' }: Recipe): string {
  const name = `"HmacSHA${algorithm.hashBits}"`;
  return lines(
    '    private static byte[] signature(byte[] input, String secret) throws GeneralSecurityException {',
    `        Mac mac = Mac.getInstance(${name});`,
    `        mac.init(new SecretKeySpec(${DECODERS[encoding === 'base64url' ? 'base64' : encoding]}, ${name}));`,
    '        return mac.doFinal(input);',
    '    }',
  );
}

function signatureMethods({ algorithm: { family, hashBits, kty, crv } }: Recipe): string {
  const names: Record<string, string> = {
    RS: `SHA${hashBits}withRSA`,
    PS: 'RSASSA-PSS',
    ES: `SHA${hashBits}withECDSAinP1363Format`,
  };
  const identifier = KEY_IDENTIFIERS[crv ?? kty];
  return lines(
    '    private static byte[] signature(byte[] input, String pem) throws GeneralSecurityException {',
    family === 'ES' && '        // Plain ECDSA would give DER. JWS wants r and s side by side.',
    `        Signature signer = Signature.getInstance("${names[family] ?? 'Ed25519'}");`,
    family === 'PS' &&
      `        signer.setParameter(new PSSParameterSpec("SHA-${hashBits}", "MGF1", MGF1ParameterSpec.SHA${hashBits}, ${hashBits / 8}, 1));`,
    '        signer.initSign(privateKey(pem));',
    '        signer.update(input);',
    '        return signer.sign();',
    '    }',
    '',
    '    private static byte[] pemBytes(String pem) {',
    '        String body = pem.replaceAll("(?s).*BEGIN [A-Z ]*PRIVATE KEY-----(.*?)-----END.*", "$1");',
    '        return Base64.getMimeDecoder().decode(body);',
    '    }',
    '',
    '    private static PrivateKey privateKey(String pem) throws GeneralSecurityException {',
    '        byte[] key = pemBytes(pem);',
    identifier !== undefined &&
      lines(
        `        if (pem.contains("BEGIN ${kty} PRIVATE KEY")) {`,
        '            // The JDK reads only PKCS#8, so this older form is wrapped in it.',
        `            String kind = "020100${identifier}";`,
        '            key = HexFormat.of().parseHex(der("30", kind + der("04", HexFormat.of().formatHex(key))));',
        '        }',
      ),
    `        return KeyFactory.getInstance("${identifier ? kty : 'Ed25519'}").generatePrivate(new PKCS8EncodedKeySpec(key));`,
    '    }',
    identifier !== undefined &&
      lines(
        '',
        '    private static String der(String tag, String hex) {',
        '        int length = hex.length() / 2;',
        '        return tag + String.format(length < 128 ? "%02x" : length < 256 ? "81%02x" : "82%04x", length) + hex;',
        '    }',
      ),
  );
}

const RSA_JWK = `        var key = (java.security.interfaces.RSAPrivateCrtKey) privateKey(pem);
        var jwk = object("e", unsigned(key.getPublicExponent()), "kty", "RSA", "n", unsigned(key.getModulus()));`;

const UNSIGNED = `
    private static String unsigned(java.math.BigInteger number) {
        byte[] bytes = number.toByteArray();
        return encode(Arrays.copyOfRange(bytes, bytes[0] == 0 ? 1 : 0, bytes.length));
    }`;

const ecJwk = (
  crv: string,
  size = CURVE_BYTES.get(crv) ?? 0,
) => `        // The JDK cannot work out the public point, but the PEM ends with it.
        byte[] key = pemBytes(pem);
        int x = key.length - ${2 * size}, y = key.length - ${size};
        if (x < 3 || (key[x - 3] & 255) != ${2 * size + 2} || key[x - 2] != 0 || key[x - 1] != 4)
            throw new InvalidKeyException("The PEM must be a ${crv} key that includes its public key");
        var jwk = object("crv", "${crv}", "kty", "EC",
            "x", encode(Arrays.copyOfRange(key, x, y)), "y", encode(Arrays.copyOfRange(key, y, key.length)));`;

const thumbprintMethod = ({ algorithm: { crv } }: Recipe) =>
  lines(
    '',
    `    // ${THUMBPRINT_COMMENT}`,
    '    private static String thumbprint(String pem) throws GeneralSecurityException {',
    crv ? ecJwk(crv) : RSA_JWK,
    '        return encode(MessageDigest.getInstance("SHA-256").digest(json(jwk).getBytes(UTF_8)));',
    '    }',
    !crv && UNSIGNED,
  );

/** The Java method `signature`, with the methods and imports that it needs. */
export const javaSigning = (recipe: Recipe): { imports: string[]; methods: string } =>
  recipe.encoding
    ? { imports: ['javax.crypto.Mac', 'javax.crypto.spec.SecretKeySpec'], methods: hmacMethod(recipe) }
    : {
        imports: ['java.security.spec.*'],
        methods: lines(signatureMethods(recipe), computes(recipe, 'thumbprint') && thumbprintMethod(recipe)),
      };
