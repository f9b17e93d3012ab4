import Link from '@mui/material/Link';
import { CATALOGUE } from '@/catalogue/catalogue';
import { Field } from '@/components/Field';
import { Panel } from '@/components/Panel';
import { Hint } from '@/components/layout';
import { count } from '@/core/basics/words';
import { lookUp } from '@/core/diagnosis/look-up';
import { useText } from '@/store/workspace';
import { VendorErrorCauses } from './VendorErrorCauses';

const MOST_SHOWN = 8;

export function ErrorSearch() {
  const [query, setQuery] = useText('vendor-error');
  const matches = lookUp(query, CATALOGUE.verifiers);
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
            {matches.length > 0 ? `${count(matches.length, 'error')} found.` : 'The console knows no such error.'} To
            find the actual cause, <Link href="#/inspect">paste it with its token in the inspector</Link>.
          </>
        )}
      </Hint>
      {matches.slice(0, MOST_SHOWN).map((match, index) => (
        <VendorErrorCauses key={index} {...match} />
      ))}
    </Panel>
  );
}
