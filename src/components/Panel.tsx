import type { ComponentProps, ReactNode } from 'react';

export function Panel({
  title,
  actions,
  children,
  ...section
}: Omit<ComponentProps<'section'>, 'title'> & { title?: ReactNode; actions?: ReactNode }) {
  return (
    <section className="panel stack" {...section}>
      {title && (
        <div className="row spread">
          <h2>{title}</h2>
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}
