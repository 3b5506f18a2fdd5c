import { catalogue, inLayer, LAYERS } from "./catalogue.js";
import type { Entry } from "./catalogue.js";

/** A card for each package. `unknown` is an address that named none of them. */
export const Index = ({ unknown }: { unknown: string }) => (
  <div class="index">
    <h1 tabIndex={-1}>Gallery</h1>
    <p class="lead">
      ISM is made of {catalogue.length} packages, and each imports only from the layers before its
      own. Every page runs one in your browser, above the code that does it.
    </p>
    {unknown && <p role="alert">There is no package called “{unknown}”. Choose one below.</p>}
    {LAYERS.map((title, layer) => (
      <section key={title}>
        <h2>
          <span class="quiet">Layer {layer}</span> {title}
        </h2>
        <ul>
          {inLayer(layer).map(({ name, purpose, icon }) => (
            <li key={name}>
              <a href={`#${name}`}>
                <svg viewBox="0 0 24 24" aria-hidden="true">
                  <path d={icon} />
                </svg>
                <b>{name}</b>
                <span class="quiet">{purpose}</span>
              </a>
            </li>
          ))}
        </ul>
      </section>
    ))}
  </div>
);

/** The index in brief, beside a page. */
export const Contents = ({ current }: { current: Entry }) => (
  <nav class="contents" aria-label="Packages">
    <a href="#">← All packages</a>
    {LAYERS.map((title, layer) => (
      <div key={title}>
        <p class="quiet">{title}</p>
        {inLayer(layer).map(({ name }) => (
          <a key={name} href={`#${name}`} aria-current={name === current.name ? "page" : undefined}>
            {name}
          </a>
        ))}
      </div>
    ))}
  </nav>
);
