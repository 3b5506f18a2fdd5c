/**
 * Makes text safe inside a glyph's `html`, which is trusted, and inside its quoted attributes.
 * @example ({ html: `<b>${escapeHtml(feature.properties.name)}</b>` })
 */
export function escapeHtml(text: unknown): string {
  return String((text ?? "") as string).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
