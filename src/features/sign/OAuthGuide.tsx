import Stack from '@mui/material/Stack';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import { useId, type ComponentProps } from 'react';
import { onDemand } from '@/components/on-demand';
import { Panel } from '@/components/Panel';
import { UnsavedKey } from '@/components/UnsavedKey';
import { signRoute } from '@/store/navigation';
import { useKey, useText } from '@/store/workspace';
import { OAuthSteps } from './OAuthSteps';
import { newKeyPlace } from './places';
import { testKeys } from './test-keys';

const RotationSteps = onDemand(async () => (await import('./RotationSteps')).RotationSteps);

export function OAuthGuide(props: ComponentProps<typeof OAuthSteps>) {
  const [guide, setGuide] = useText('oauth-guide', 'setup');
  const id = useId();
  const key = useKey(guide === 'setup' ? signRoute(props.type.id) : newKeyPlace(props.type));
  return (
    // A card that clips its content would keep the unsaved key's notice from sticking.
    <Panel title="From key to access token" sx={{ overflow: 'visible' }}>
      <Tabs
        aria-label="Steps"
        value={guide}
        onChange={(_, chosen: string) => setGuide(chosen)}
        sx={{ borderBottom: 1, borderColor: 'divider' }}
      >
        <Tab id={`${id}setup`} value="setup" label="Set up" />
        <Tab id={`${id}rotate`} value="rotate" label="Rotate the key" />
      </Tabs>
      <Stack role="tabpanel" aria-labelledby={id + guide}>
        {testKeys.has(key.text) && <UnsavedKey input={key} />}
        {guide === 'setup' ? <OAuthSteps {...props} /> : <RotationSteps type={props.type} signing={props.signing} />}
      </Stack>
    </Panel>
  );
}
