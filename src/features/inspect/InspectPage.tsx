import { useEffect } from 'react';
import { whenIdle } from '@/components/when-idle';
import { loadExaminer } from '@/core/inspect/inspect';
import { INSPECT } from '@/store/navigation';
import { useKey, useWorkspace } from '@/store/workspace';
import { Inspector } from './Inspector';
import { Rehearsal } from './Rehearsal';

export function InspectPage() {
  const input = useWorkspace(({ inspector }) => inspector);
  const keyInput = useKey(INSPECT);
  useEffect(() => whenIdle(loadExaminer), []);
  return (
    <>
      <Inspector input={input} keyInput={keyInput} />
      <Rehearsal />
    </>
  );
}
