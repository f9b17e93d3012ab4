import Autocomplete from '@mui/material/Autocomplete';
import FormLabel from '@mui/material/FormLabel';
import TextField from '@mui/material/TextField';
import { useMemo } from 'react';
import { MAIN_TYPES } from '@/catalogue/main-types';
import { matchesSearch, searchTextOf } from '@/core/token-types/search';
import type { TokenType } from '@/core/token-types/token-type';
import { PRIVATE_INPUT } from './Field';

interface Props {
  label: string;
  types: readonly TokenType[];
  value: TokenType | undefined;
  /** Offers, in these words, to choose no type. */
  none?: string;
  startsOpen?: boolean;
  onChange: (typeId: string | undefined) => void;
}

const FIRST = 'Most used';

export function TypePicker({ label, types, value, none, startsOpen, onChange }: Props) {
  const entries = types.map((type) => ({
    id: type.id,
    label: type.name,
    heading: MAIN_TYPES.includes(type) ? FIRST : type.group,
    words: searchTextOf(type),
  }));
  const headings = [
    ...new Set([
      ...types.flatMap(({ isTeams, group }) => (isTeams ? group : [])),
      FIRST,
      ...entries.map(({ heading }) => heading),
    ]),
  ];
  const options = [
    ...(none ? [{ id: '', label: none, heading: 'From the token', words: none }] : []),
    ...headings.flatMap((heading) => entries.filter((entry) => entry.heading === heading)),
  ];
  const id = value?.id ?? '';
  const name = value?.name ?? none;
  // A new object would make Autocomplete put the name back over what is being typed.
  const chosen = useMemo(() => (name === undefined ? null : { id, label: name, heading: '', words: '' }), [id, name]);
  return (
    <Autocomplete
      size="small"
      openOnFocus
      autoHighlight
      disableClearable={chosen !== null}
      options={options}
      value={chosen}
      isOptionEqualToValue={(a, b) => a.id === b.id}
      groupBy={({ heading }) => heading}
      filterOptions={(all, { inputValue }) => all.filter(({ words }) => matchesSearch(words, inputValue))}
      noOptionsText="No type matches. “Generic JWT” works for any token."
      onChange={(_, option) => onChange(option?.id || undefined)}
      sx={{ width: '18rem', maxWidth: '100%' }}
      slotProps={{ paper: { elevation: 8 } }}
      renderInput={(input) => (
        <>
          <FormLabel htmlFor={input.id} id={`${input.id}-label`} sx={{ display: 'block', mb: 0.5 }}>
            {label}
          </FormLabel>
          <TextField
            {...input}
            autoFocus={startsOpen}
            onFocus={({ target }) => target.select()}
            placeholder="Search by name or vendor"
            slotProps={{
              ...input.slotProps,
              htmlInput: { ...input.slotProps.htmlInput, ...PRIVATE_INPUT },
            }}
          />
        </>
      )}
    />
  );
}
