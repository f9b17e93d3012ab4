import Link from '@mui/material/Link';
import { Field } from '@/components/Field';
import { Panel } from '@/components/Panel';
import { Hint } from '@/components/layout';
import { count } from '@/core/basics/words';
import { headingOf, lookUp } from '@/core/diagnosis/look-up';
import { useCatalogue } from '@/store/catalogue';
import { useText } from '@/store/workspace';
import { VendorErrorCauses } from './VendorErrorCauses';

/** With more matches than this, each is folded to its title. */
const MOST_UNFOLDED = 4;

export function ErrorSearch() {
  const [query, setQuery] = useText('vendor-error');
  const matches = lookUp(query, useCatalogue().verifiers);
  const known = matches.filter(({ message }) => !message.isGuess).length;
  return (
    <Panel title="Look up an error">
      <Field
        label="The vendor’s error"
        value={query}
        placeholder="3712, IDX10214, jwt malformed, or the whole message"
        onChange={setQuery}
      />
      <Hint role="status">
        {query.trim() && (
          <>
            {known > 0 ? `${count(known, 'error')} found.` : 'Claimcheck does not know this error.'} To find the actual
            cause, <Link href="#/inspect">paste it with its token in the inspector</Link>.
          </>
        )}
      </Hint>
      {matches.map((match) => (
        <VendorErrorCauses
          key={`${headingOf(match)} ${match.verifier.messages.indexOf(match.message)}`}
          {...match}
          isFolded={matches.length > MOST_UNFOLDED}
        />
      ))}
    </Panel>
  );
}
