import { mdiFolderOpenOutline } from '@mdi/js';
import Button, { type ButtonProps } from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useRef, type ReactNode, useState } from 'react';
import { Icon } from './Icon';

type OnFile = (file: File) => void;

interface ChooserProps extends Pick<ButtonProps, 'variant' | 'sx' | 'title'> {
  label: string;
  icon?: string;
  takes?: 'file' | 'files' | 'folder';
  onFiles: (files: [File, ...File[]]) => void;
}

export function FilesButton({ label, icon = mdiFolderOpenOutline, takes = 'file', onFiles, ...look }: ChooserProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...look} startIcon={<Icon path={icon} />} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes !== 'file'}
        aria-label={label}
        {...(takes === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          if (first) onFiles([first, ...others]);
          // Lets the same file be chosen again after it has changed on disk.
          target.value = '';
        }}
      />
    </>
  );
}

export const FileButton = ({ onFile, ...props }: Pick<ChooserProps, 'label' | 'variant'> & { onFile: OnFile }) => (
  <FilesButton {...props} onFiles={([file]) => onFile(file)} />
);

export function DropZone({ onFile, children }: { onFile: OnFile; children: ReactNode }) {
  const [isOver, setOver] = useState(false);
  return (
    <Stack
      spacing={2}
      sx={
        isOver ? { outline: '2px dashed', outlineColor: 'primary.main', outlineOffset: 4, borderRadius: 1 } : undefined
      }
      onDragOver={(event) => setOver(event.dataTransfer.types.includes('Files'))}
      onDragLeave={() => setOver(false)}
      onDropCapture={(event) => {
        setOver(false);
        const file = event.dataTransfer.files[0];
        if (!file) return;
        // An editor inside would insert the file's bytes as well.
        event.preventDefault();
        onFile(file);
      }}
    >
      {children}
    </Stack>
  );
}

export const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());
