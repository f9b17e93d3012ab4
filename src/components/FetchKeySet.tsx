import Button from '@mui/material/Button';
import { fetchJson } from '@/core/keys/read/fetch-json';
import { useText } from '@/store/workspace';
import { FetchFailure } from './FetchFailure';
import { Field } from './Field';
import { useFetchedKeys } from './hooks/use-fetched-keys';
import { Row, Hint } from './layout';

/** Fetches a jwks_uri into the key field at `place`, and only when the user presses Fetch. */
export function FetchKeySet({ place }: { place: string }) {
  const [address, setAddress] = useText('jwks_uri');
  const { result, isPending, run } = useFetchedKeys(place);
  return (
    <>
      <Field
        label="jwks_uri"
        title="JWKS URL"
        value={address}
        placeholder="https://example.com/.well-known/jwks.json"
        onChange={setAddress}
        help="Fetch sends one request from your browser to this address, with no cookies."
      />
      <Row>
        <Button
          variant="outlined"
          disabled={isPending || address.trim() === ''}
          onClick={() => void run(() => fetchJson(address, 'JWKS'))}
        >
          Fetch
        </Button>
        <Hint role="status">
          {isPending ? 'Fetching…' : result && ('text' in result ? 'Fetched into the key field.' : 'Not fetched.')}
        </Hint>
      </Row>
      {result && 'fault' in result && <FetchFailure {...result} />}
    </>
  );
}
