import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import { Hint } from '@/components/layout';
import { useWorkspace } from '@/store/workspace';

export function MendedNotice({ typeId }: { typeId: string }) {
  const mended = useWorkspace((workspace) => workspace.mended);
  if (mended?.typeId !== typeId) return null;
  const dismiss = () => useWorkspace.setState({ mended: undefined });
  return (
    <Alert severity="success" data-testid="mended" closeText="Dismiss" onClose={dismiss}>
      <AlertTitle sx={{ fontWeight: 600 }}>What was fixed</AlertTitle>
      <ul>
        {mended.changes.map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
      <Hint>Make the same changes in your signer. Anything that only you can fill in is marked in the form.</Hint>
    </Alert>
  );
}
