import "./brand.css";

const PAGES = { Scenarios: "index.html", Industry: "industry.html" };

/** The start of every page's header: the name, and links between the pages. */
export function Brand({ page }: { page: keyof typeof PAGES }) {
  const base = import.meta.env.BASE_URL;
  return (
    <>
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
    </>
  );
}
