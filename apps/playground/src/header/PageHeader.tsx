import type { ComponentChildren } from "preact";
import "./header.css";

const PAGES = { Scenarios: "index.html", Industry: "industry.html", Gallery: "gallery.html" };

interface Props {
  readonly page: keyof typeof PAGES;
  /** Left out where there is no room. */
  readonly tagline: string;
  readonly busy?: boolean;
  /** The page's own buttons. */
  readonly children?: ComponentChildren;
}

/** The top of every page: the name, links between the pages, and what this page can do. */
export function PageHeader({ page, tagline, busy, children }: Props) {
  const base = import.meta.env.BASE_URL;
  return (
    <header class="page-header">
      <span class="brand">
        <img src={`${base}icon.svg`} alt="" width="22" height="22" />
        ISM
      </span>
      <nav class="pages" aria-label="Pages">
        {Object.entries(PAGES).map(([name, path]) => (
          <a key={name} href={base + path} aria-current={name === page ? "page" : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <span class="quiet tagline">{tagline}</span>
      {children && <div class="tools">{children}</div>}
      {busy && <div class="busy" />}
    </header>
  );
}
