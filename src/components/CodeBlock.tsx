import { CopyButton, type Copyable } from './CopyButton';
import { download } from './download';
import { PlainButton } from './PlainButton';

interface Props {
  title: string;
  text: string;
  /** What Copy gives, when that is not the text on show. */
  copies?: Copyable;
  fileName?: string;
}

export function CodeBlock({ title, text, copies = text, fileName }: Props) {
  return (
    <figure className="stack tight">
      <figcaption className="caption">
        <span>{title}</span>
        <span className="row tight">
          <CopyButton text={copies} aria-label={`Copy: ${title}`} />
          {fileName && (
            <PlainButton onClick={() => download(fileName, text)} aria-label={`Download: ${title}`}>
              Download
            </PlainButton>
          )}
        </span>
      </figcaption>
      <pre className="code" tabIndex={0}>
        {text}
      </pre>
    </figure>
  );
}
