import type { Cause } from '../diagnosis/cause';
import type { FollowUp } from '../diagnosis/follow-up';
import type { EvidenceCatalogue } from '../evidence/evidence-catalogue';
import type { KeyInput } from '../keys/key-reading';
import type { VendorFiles } from '../keys/read/vendor-files';
import type { NotJwt } from '../paste/not-jwts';
import type { LoadMistakes } from '../signature/signing-mistake';
import type { TokenType } from '../token-types/token-type';

/** One deployment of a team, such as staging, for one type of token. */
export interface Environment {
  name: string;
  typeId: string;
  /** The values that mark its tokens. */
  claims: [name: string, values: string[]][];
  /** Its public keys. */
  key?: KeyInput;
  jwksUri?: string;
}

/** All that is known of vendors, libraries and their mistakes. The engine is handed one, and knows none by itself. */
export interface Catalogue extends EvidenceCatalogue {
  /** Of two types that fit a token equally well, the earlier wins. */
  types: readonly TokenType[];
  causes: readonly Cause[];
  /** On demand, since only a signature that does not match needs them. */
  loadSigningMistakes: LoadMistakes;
  vendorFiles: VendorFiles;
  notJwts: readonly NotJwt[];
  questions: readonly FollowUp[];
  /** Set when a team's profile is part of it. */
  profile?: { name: string; environments: readonly Environment[] };
}
