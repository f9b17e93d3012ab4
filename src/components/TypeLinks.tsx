import Button from '@mui/material/Button';
import type { TokenType } from '@/core/token-types/token-type';

export function TypeLinks({
  page,
  types,
  current,
}: {
  page: string;
  types: readonly TokenType[];
  current?: TokenType;
}) {
  return (
    <nav aria-label="Token types" className="row tight">
      {types.map((type) => (
        <Button
          key={type.id}
          href={`#/${page}/${type.id}`}
          variant={type === current ? 'contained' : 'text'}
          aria-current={type === current ? 'page' : undefined}
        >
          {type.name}
        </Button>
      ))}
    </nav>
  );
}
