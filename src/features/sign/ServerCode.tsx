import Alert from '@mui/material/Alert';
import Stack from '@mui/material/Stack';
import { Choice } from '@/components/Choice';
import { CodeBlock } from '@/components/CodeBlock';
import { Hint, Row } from '@/components/layout';
import type { KeyInput, KeyReading } from '@/core/keys/key-reading';
import { LANGUAGES } from '@/core/server-code/languages';
import { describeEnvironment, recipeFor } from '@/core/server-code/recipe';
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

export function ServerCode({ type, signing, reading, keyInput }: Props) {
  const [name, setName] = useText('server-language', LANGUAGES[0]?.name);
  const language = LANGUAGES.find((candidate) => candidate.name === name);
  const recipe = recipeFor(type, signing.draft, reading, keyInput.encoding ?? type.key.encoding ?? 'text');
  if (typeof recipe === 'string') return <Hint>{recipe}</Hint>;
  if (!language) return null;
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
      {signing.findings.some(isError) && (
        <Alert severity="warning">The form is unfinished or has errors. This code makes the same faulty token.</Alert>
      )}
      <CodeBlock title={language.fileName} text={language.write(recipe)} fileName={language.fileName} />
      <Hint>
        The key comes from the environment: {describeEnvironment(recipe)} Then run <code>{language.commands}</code>
      </Hint>
    </Stack>
  );
}
