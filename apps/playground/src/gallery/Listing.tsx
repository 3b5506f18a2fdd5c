const KEYWORDS = "as|async|await|const|default|export|from|function|if|import|new|return|type";
const TOKEN = new RegExp(`(//.*|"[^"\\n]*"|\`[^\`]*\`|\\b(?:${KEYWORDS})(?= [\\w{[("]))`);

const kindOf = (token: string) =>
  token.startsWith("//") ? "comment" : /^\w/.test(token) ? "keyword" : "string";

/** Code as text, lightly coloured. It can take the focus, so that the keyboard can scroll it. */
export const Listing = ({ code }: { code: string }) => (
  <pre class="listing" tabIndex={0} role="region" aria-label="The demo's code">
    <code>
      {code
        .split(TOKEN)
        .map((part, at) => (at % 2 ? <span class={kindOf(part)}>{part}</span> : part))}
    </code>
  </pre>
);
