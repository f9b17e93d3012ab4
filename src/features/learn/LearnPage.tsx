import { Panel } from '@/components/Panel';
import { TypeLinks } from '@/components/TypeLinks';
import { TOKEN_TYPES, typeById } from '@/core/token-types/all-types';
import { ErrorSearch } from './ErrorSearch';
import { Gallery } from './Gallery';
import { Reference } from './Reference';
import { Tour } from './Tour';

export function LearnPage({ detail }: { detail?: string }) {
  const type = typeById(detail);
  const typeLinks = <TypeLinks page="learn" types={TOKEN_TYPES} current={type} />;
  if (type)
    return (
      <>
        {typeLinks}
        <Reference type={type} />
      </>
    );
  return (
    <>
      <div>
        <h1>Learn</h1>
        <p className="muted">How these tokens work, and how they go wrong.</p>
      </div>
      <div className="columns">
        <div className="stack">
          <Tour />
          <ErrorSearch />
          <Panel title="Reference">{typeLinks}</Panel>
        </div>
        <Gallery />
      </div>
    </>
  );
}
