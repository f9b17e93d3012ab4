import Button from '@mui/material/Button';
import { LoadFailure } from '@/components/LoadFailure';
import { Panel } from '@/components/Panel';
import { EXHIBITS } from './exhibits';
import styles from './Gallery.module.css';
import { useStage } from './use-stage';

export function Gallery() {
  const { showExhibit, retry, isOff } = useStage();
  return (
    <Panel title="Broken tokens" data-testid="gallery">
      <p>Each is signed when you choose it, with one real mistake, and opens in the inspector.</p>
      <LoadFailure retry={retry} />
      {Object.entries(EXHIBITS).map(([place, exhibits]) => (
        <div key={place} className="stack tight">
          <h3>{place}</h3>
          <div className={styles.exhibits}>
            {exhibits.map((exhibit) => (
              <Button key={exhibit.title} disabled={isOff} onClick={() => showExhibit(exhibit)}>
                {exhibit.title}
                <span className="muted">
                  <code>{exhibit.promises}</code>
                </span>
              </Button>
            ))}
          </div>
        </div>
      ))}
    </Panel>
  );
}
