/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | string): void {
  // Without a type, a browser may guess at one and add its extension.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
