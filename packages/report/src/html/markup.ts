/** Text that is known to be HTML. Any other text is escaped on its way into the page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content == null) return "";
  if (typeof content === "object") return content.map(render).join("");
  return String(content)
    .replace(/[^\P{Cc}\t\n\r]/gu, "")
    .replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}

/** A template whose values are escaped. Lists are joined; `false` and missing values are left out. */
export const markup = (parts: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(parts.map((part, i) => part + render(values[i])).join(""));

export const joined = (items: readonly Content[], between: Content): Content =>
  items.map((item, i) => [i > 0 && between, item]);
