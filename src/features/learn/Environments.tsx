import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Facts } from '@/components/Facts';
import { Panel } from '@/components/Panel';
import { oneOf } from '@/core/basics/words';
import type { Catalogue, Environment } from '@/core/catalogue/catalogue';
import type { TokenType } from '@/core/token-types/token-type';

const describeKeys = ({ key, jwksUri }: Environment) => jwksUri ?? (key ? 'In the profile' : 'Not in the profile');

export function Environments({ type, profile }: { type: TokenType; profile: NonNullable<Catalogue['profile']> }) {
  const environments = profile.environments.filter(({ typeId }) => typeId === type.id);
  if (environments.length === 0) return null;
  return (
    <Panel title={`Environments in ${profile.name}`}>
      {environments.map((environment) => (
        <Stack key={environment.name} spacing={0.5} sx={{ overflowWrap: 'anywhere' }}>
          <Typography variant="h3">{environment.name}</Typography>
          <Facts
            facts={[
              ...environment.claims.map(([name, values]) => [name, oneOf(values)] as const),
              ['Public keys', describeKeys(environment)],
            ]}
          />
        </Stack>
      ))}
    </Panel>
  );
}
