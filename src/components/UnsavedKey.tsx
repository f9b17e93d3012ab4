import Alert from '@mui/material/Alert';
import GlobalStyles from '@mui/material/GlobalStyles';
import type { KeyInput } from '@/core/keys/key-reading';
import { markSaved, useIsSaved } from '@/store/saved-keys';
import { DownloadButton } from './DownloadButton';
import { Spread } from './layout';

const ONE_ROW = { alignItems: 'center', '& .MuiAlert-message': { flex: 1 } };
const IN_VIEW = { ...ONE_ROW, position: 'sticky', top: 0, zIndex: 'appBar' };

/** Keeps the control that has the focus from scrolling under the notice. */
const ROOM_ABOVE = <GlobalStyles styles={{ html: { scrollPaddingTop: '9rem' } }} />;

/** Stays in view until a key that was made in this tab is downloaded. */
export function UnsavedKey({ input, isSecret = false }: { input: KeyInput; isSecret?: boolean }) {
  const isSaved = useIsSaved(input);
  const what = isSecret ? 'secret' : 'private key';
  return (
    <Alert severity={isSaved ? 'success' : 'warning'} role="status" sx={isSaved ? ONE_ROW : IN_VIEW}>
      {!isSaved && ROOM_ABOVE}
      <Spread>
        The new {what} {isSaved ? 'was downloaded' : 'exists only in this tab until you save it'}.
        <DownloadButton
          variant="outlined"
          color="inherit"
          name={isSecret ? 'secret.txt' : 'private.pem'}
          text={input.text}
          onClick={() => markSaved(input)}
        >
          Download the new {what}
        </DownloadButton>
      </Spread>
    </Alert>
  );
}
