import Link from '@mui/material/Link';
import { download } from '@/components/download';
import { IS_HOSTED } from './edition';

const NAME = 'Third-party notices';

/** The build puts the notices beside a hosted console, and inside the one file. The development server has none. */
export function NoticesLink() {
  if (IS_HOSTED)
    return (
      <Link href="notices.txt" target="_blank">
        {NAME}
      </Link>
    );
  const carried = document.querySelector<HTMLTemplateElement>('template#notices');
  return (
    carried && (
      <Link component="button" onClick={() => download('notices.txt', carried.content.textContent)}>
        {NAME}
      </Link>
    )
  );
}
