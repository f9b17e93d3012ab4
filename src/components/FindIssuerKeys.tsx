import Stack from '@mui/material/Stack';
import { discoveryAddresses } from '@/core/keys/discovery/addresses';
import { fetchIssuerKeys, findIssuerKeys, type Found } from '@/core/keys/discovery/find-issuer-keys';
import type { Discovery } from '@/core/keys/key-reading';
import { useKey } from '@/store/workspace';
import { AddressButton } from './AddressButton';
import { FetchFailure } from './FetchFailure';
import { useFetchedKeys } from './hooks/use-fetched-keys';
import { Hint } from './layout';

interface ButtonProps {
  place: string;
  action: string;
  address: string;
  help: string;
  request: () => Promise<Found>;
}

function FetchButton({ place, action, address, help, request }: ButtonProps) {
  const { result, isPending, run } = useFetchedKeys(place);
  if (result && 'elsewhere' in result) return <FetchIssuerKeys discovery={result.elsewhere} place={place} />;
  return (
    <Stack spacing={0.5}>
      <AddressButton action={action} address={address} disabled={isPending} onClick={() => void run(request)} />
      <Hint role="status">{isPending ? 'Fetching…' : result && 'fault' in result ? 'Not fetched.' : help}</Hint>
      {result && 'fault' in result && <FetchFailure {...result} />}
    </Stack>
  );
}

/** The second step alone: for a pasted discovery document, or a key set on another host than its issuer's. */
export function FetchIssuerKeys({ discovery, place }: { discovery: Discovery; place: string }) {
  const { jwksUri } = discovery;
  return (
    <FetchButton
      key={jwksUri}
      place={place}
      action="Fetch the issuer’s keys"
      address={jwksUri}
      help="The discovery document names this address. Your browser fetches it with no cookies and without the token."
      request={() => fetchIssuerKeys(discovery)}
    />
  );
}

/** Follows a token's `iss` to its key set, into the key field at `place`, and only on a click. */
export function FindIssuerKeys({ issuer, place }: { issuer: string; place: string }) {
  const [address] = discoveryAddresses(issuer);
  const isFound = useKey(place).issuer === issuer;
  if (!address) return null;
  if (isFound) return <Hint role="status">The key field holds the keys that this token’s issuer publishes.</Hint>;
  return (
    <FetchButton
      key={issuer}
      place={place}
      action="Find the issuer’s keys"
      address={address}
      help="Your browser contacts only this host, with no cookies and without the token."
      request={() => findIssuerKeys(issuer)}
    />
  );
}
