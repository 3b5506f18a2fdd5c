import { basename, join, relative, sep } from "node:path";
import { published, root } from "../packages.js";

const CODE_OR_LINK = /^```[^]*?^```|(!?)\[((?:[^[\]]|\[[^\]]*\])*)\]\((?!\w+:|#)([^)#]+)[^)]*\)/gm;

/**
 * A README for readers who have only the package. Its pictures come with it, and a link to anything
 * that is not packed becomes words that say where that is. Returns `{ text, pictures }`, the latter
 * as each picture's source by its path in the package.
 */
export function packedReadme(text, { folder, files }) {
  const pictures = new Map();
  const rewrite = (whole, isPicture, label, path) => {
    if (path === undefined || files.includes(path.split("/")[0])) return whole;
    const target = join(folder, path);
    if (isPicture) {
      pictures.set(`images/${basename(path)}`, target);
      return `![${label}](images/${basename(path)})`;
    }
    const sibling = published.find((other) => target === join(other.folder, "README.md"));
    if (sibling) return label.includes(sibling.name) ? label : `${label} (see \`${sibling.name}\`)`;
    return `${label} (\`${relative(root, target).replaceAll(sep, "/")}\` in ISM's repository)`;
  };
  return { text: text.replace(CODE_OR_LINK, rewrite), pictures };
}
