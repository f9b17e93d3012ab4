import ListItemButton from '@mui/material/ListItemButton';
import ListItemText from '@mui/material/ListItemText';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Pair } from '@/components/layout';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { EXHIBITS } from './exhibits';
import { useStage } from './use-stage';

export function Gallery() {
  const { showExhibit, retry, isOff } = useStage();
  return (
    <Panel title="Broken tokens" data-testid="gallery">
      <Typography>Each of these tokens has one common mistake. Choose one to open it in the inspector.</Typography>
      <LoadFailure retry={retry} />
      {Object.entries(EXHIBITS).map(([place, exhibits]) => (
        <Stack spacing={0.5} key={place}>
          <Typography variant="h3">{place}</Typography>
          <Pair sx={{ gap: 0, mx: -1 }}>
            {exhibits.map((exhibit) => (
              <ListItemButton
                key={exhibit.title}
                dense
                disabled={isOff}
                onClick={() => showExhibit(exhibit)}
                sx={{ px: 1, py: 0, borderRadius: 1, alignItems: 'start' }}
              >
                <ListItemText
                  primary={exhibit.title}
                  secondary={<code>{exhibit.promises}</code>}
                  slotProps={{ primary: { color: 'primary', variant: 'body1' } }}
                />
              </ListItemButton>
            ))}
          </Pair>
        </Stack>
      ))}
    </Panel>
  );
}
