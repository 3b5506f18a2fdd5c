// An `sh` block holds `ism` commands and `cd`. Any other line must be listed here with its reason.
const NOT_RUN = [
  [/^(npm start|ism open)\b/, "It serves the playground until it is stopped"],
  [/^npm (test|run build)\b/, "It is what builds and runs these tests"],
  [/^npm install\b/, "It needs the registry; `npm run test:install` covers it"],
  [/^alias ism=/, "The tests call the command itself"],
  [/SLURM_|JOB_COMPLETION_|^ism merge shards\b/, "It is part of a job on a cluster"],
];

/** The words of each command that can run. Throws on a line that fits no rule. */
export function commandsOf({ name, code }) {
  return code
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*/, "").trim())
    .map((line) => line.replace(/^(npm run -s ism --|npx ism)(?= )/, "ism"))
    .filter((line) => line !== "" && !NOT_RUN.some(([pattern]) => pattern.test(line)))
    .map((line) => {
      // No shell reads these lines, so none may need more of one than double quotes.
      const needsShell = /[$`\\]/.test(line) || /[|&;<>(){}*?']/.test(line.replace(/".*?"/g, ""));
      if (needsShell || !/^(ism|cd) /.test(line)) {
        throw new Error(`${name}: "${line}" cannot be run. Change it, or list it in commands.js.`);
      }
      return line.match(/(?:[^\s"]|".*?")+/g).map((word) => word.replaceAll('"', ""));
    });
}
