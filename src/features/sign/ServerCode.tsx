import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useMemo } from 'react';
import { Choice } from '@/components/Choice';
import { CodeBlock } from '@/components/CodeBlock';
import { Hint, Row } from '@/components/layout';
import { useAsync } from '@/components/hooks/use-async';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { thumbprint } from '@/core/keys/write/export-key';
import { LANGUAGES, type Language } from '@/core/server-code/languages';
import { recipeFor, type Recipe } from '@/core/server-code/recipe';
import type { Signing } from '@/core/sign/sign-form';
import type { TokenType } from '@/core/token-types/token-type';
import { isError } from '@/core/vocabulary/finding';
import { useText } from '@/store/workspace';

interface Props {
  type: TokenType;
  signing: Signing;
  /** The reading that `signing` was made with. */
  reading: KeyReading;
  keyInput: KeyInput;
}

function Settings({ settings }: Pick<Recipe, 'settings'>) {
  return (
    <div>
      <Typography>Set these in your server’s environment</Typography>
      <Box component="ul" sx={{ my: 0.5, pl: 2.5, overflowWrap: 'anywhere' }}>
        {settings.map(({ name, holds, value }) => (
          <Hint component="li" key={name}>
            <code>{name}</code>: {holds}
            {value && (
              <>
                , which in this form is <code>{value}</code>
              </>
            )}
          </Hint>
        ))}
      </Box>
    </div>
  );
}

function Route({ type, recipe, language: { route } }: { type: TokenType; recipe: Recipe; language: Language }) {
  if (type.tokenEndpoint)
    return (
      <Hint>This token stands in for your app’s credentials. Keep it on your server: no route may return it.</Hint>
    );
  if (!recipe.route) return null;
  if (!route) return <Hint>Choose Node or Python to see the route around this code. {recipe.route.note}</Hint>;
  return (
    <>
      <CodeBlock
        title={`${route.fileName}: the ${route.framework} route`}
        text={route.write(recipe, recipe.route)}
        fileName={route.fileName}
      />
      <Hint>{recipe.route.note}</Hint>
    </>
  );
}

export function ServerCode({ type, signing: { draft, findings, key }, reading, keyInput }: Props) {
  const [name, setName] = useText('server-language', LANGUAGES[0]?.name);
  const keyThumbprint = useAsync(useMemo(() => key && (() => thumbprint(key)), [key]));
  const language = LANGUAGES.find((candidate) => candidate.name === name);
  const recipe = recipeFor(type, draft, reading, keyInput.encoding ?? type.key.encoding ?? 'text', keyThumbprint.value);
  if (typeof recipe === 'string') return <Hint>{recipe}</Hint>;
  if (!language || keyThumbprint.isPending) return null;
  const lacked = language.lacks?.(recipe);
  const isFaulty = findings.some((found) => isError(found) && !recipe.suppliedClaims.includes(found.path ?? ''));
  return (
    <Stack data-testid="server-code">
      <Row>
        <Choice
          label="Language"
          value={name}
          options={LANGUAGES.map((option) => [option.name, option.name])}
          onChange={setName}
        />
      </Row>
      {isFaulty && (
        <Alert severity="warning">The form is unfinished or has errors. This code makes the same faulty token.</Alert>
      )}
      {recipe.cautions.map((caution) => (
        <Alert severity="warning" key={caution} sx={{ overflowWrap: 'anywhere' }}>
          {caution}
        </Alert>
      ))}
      {lacked ? (
        <Hint>{lacked}</Hint>
      ) : (
        <>
          <CodeBlock title={language.fileName} text={language.write(recipe)} fileName={language.fileName} />
          {language.install && (
            <Hint>
              Install its library with <code>{language.install}</code>
            </Hint>
          )}
          <Settings settings={recipe.settings} />
          <Route type={type} recipe={recipe} language={language} />
        </>
      )}
    </Stack>
  );
}
