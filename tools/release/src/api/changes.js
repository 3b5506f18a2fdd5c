/** A snapshot's lines, under headings such as "class Table". */
function blocksOf(snapshot) {
  const blocks = new Map();
  for (const text of snapshot.trim().split("\n\n").filter(Boolean)) {
    const [heading] = /^(abstract )?\w+ [^\s<(:=;]+/.exec(text);
    blocks.set(heading, [...(blocks.get(heading) ?? []), ...text.split("\n")]);
  }
  return blocks;
}

function without(lines, others) {
  const left = [...others];
  return lines.filter((line) => !(left.includes(line) && left.splice(left.indexOf(line), 1)));
}

const depthOf = (line) => line.search(/\S/);

/** Whether a new line asks something of code that is already written. */
function demands(heading, line) {
  if (heading.startsWith("command")) return line.includes(", required");
  if (heading.startsWith("abstract")) return /^\s*abstract /.test(line);
  return /^(interface|type|function)/.test(heading) && /^\s+(readonly )?["\w$-]+[:(<]/.test(line);
}

/** What differs between two snapshots, as lines of `breaks` and of `additions`. */
export function changesBetween(saved, current) {
  const [before, after] = [saved, current].map(blocksOf);
  const breaks = without([...before.keys()], after.keys()).map((heading) => `- ${heading}`);
  const additions = without([...after.keys()], before.keys()).map((heading) => `+ ${heading}`);
  for (const [heading, old] of before) {
    const lines = after.get(heading) ?? old;
    const [gone, added] = [without(old, lines), without(lines, old)];
    const outermost = added.filter((line) => depthOf(line) === Math.min(...added.map(depthOf)));
    const isReordered = gone.length + added.length === 0 && old.join() !== lines.join();
    const isBreak = gone.length > 0 || outermost.some((line) => demands(heading, line));
    const show = (sign) => (line) =>
      depthOf(line) === 0 ? `${sign} ${line}` : `${sign} ${heading}: ${line.trim()}`;
    (isBreak ? breaks : additions).push(...gone.map(show("-")), ...added.map(show("+")));
    if (isReordered) breaks.push(`~ ${heading}: its lines have moved`);
  }
  return { breaks, additions };
}

/** The changes to the package `name`, in words for whoever made them. */
export function describeChanges(name, { breaks, additions }) {
  const list = (title, lines) => (lines.length > 0 ? [title, ...lines.map((it) => `  ${it}`)] : []);
  return [
    ...list(
      `${name}: BREAKING, unless a type was only widened. It needs a major changeset (minor before 1.0).`,
      breaks,
    ),
    ...list(`${name}: added, which breaks nothing. It needs a minor changeset.`, additions),
  ].join("\n");
}
