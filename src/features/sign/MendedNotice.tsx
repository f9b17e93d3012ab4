import Button from '@mui/material/Button';
import { Notice } from '@/components/Notice';
import { useWorkspace } from '@/store/workspace';

export function MendedNotice({ typeId }: { typeId: string }) {
  const mended = useWorkspace((workspace) => workspace.mended);
  if (mended?.typeId !== typeId) return null;
  return (
    <Notice tone="success" data-testid="mended">
      <div className="caption">
        <b>What was mended</b>
        <Button onClick={() => useWorkspace.setState({ mended: undefined })}>Dismiss</Button>
      </div>
      <ul>
        {mended.changes.map((change) => (
          <li key={change}>{change}</li>
        ))}
      </ul>
      <span className="muted">
        Make the same changes in your signer. Anything that only you can fill in is marked in the form.
      </span>
    </Notice>
  );
}
