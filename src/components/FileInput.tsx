import { useRef, useState, type ReactNode } from 'react';
import { PlainButton } from './PlainButton';

type OnFile = (file: File) => void;

export function FileButton({ label, onFile, variant }: { label: string; onFile: OnFile; variant?: 'contained' }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <PlainButton variant={variant} onClick={() => input.current?.click()}>
        {label}
      </PlainButton>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) onFile(file);
          // Lets the same file be chosen again after it has changed on disk.
          target.value = '';
        }}
      />
    </>
  );
}

export function DropZone({ onFile, children }: { onFile: OnFile; children: ReactNode }) {
  const [isOver, setOver] = useState(false);
  return (
    <div
      className={isOver ? 'stack drop-target' : 'stack'}
      onDragOver={(event) => setOver(event.dataTransfer.types.includes('Files'))}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        const file = event.dataTransfer.files[0];
        if (file) onFile(file);
      }}
    >
      {children}
    </div>
  );
}

export const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());
