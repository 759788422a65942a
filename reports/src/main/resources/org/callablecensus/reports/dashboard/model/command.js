// The command that lists every row behind a figure.

import { CENSUS, SNAPSHOTS } from "./data.js";
import { printable } from "./format.js";
import { datesOf, distinct, hasPools, namesIn, panelAt } from "./panels.js";
import { readState } from "./state.js";

function quoted(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The options of the command that made this page, as far as they match a pattern. */
function optionsLike(pattern) {
  return CENSUS.options.filter((option) => pattern.test(option)).map(printable);
}

/** The options that choose a panel's repositories, in the shorter of two ways. */
function repositoryOptions(panel, day) {
  const [names, { label }] = [new Set(namesIn(panel)), readState()];
  const others = panelAt(SNAPSHOTS, day).filter(({ repository }) => !names.has(repository));
  if (!hasPools(panel) && (names.size < others.length || hasPools(others))) {
    return [...names].map((name) => `--repository=${name}`);
  }
  return [
    ...optionsLike(label ? /^--(exclude-)?repository=/ : /^--((exclude-)?repository|label)=/),
    ...(label ? [`--label=${label}`] : []),
    ...namesIn(others.filter((other) => !label || other.label === label)).map(
      (name) => `--exclude-repository=${name}`,
    ),
  ];
}

/**
 * The `census query` for the rows under some keys of one query. It is null for a constant panel
 * with pools, because no option can name the pooled repositories that count there.
 */
export function listingCommand(keys, panel) {
  if (hasPools(panel) && readState().panel) return null;
  const day = datesOf(panel).at(-1);
  const part = (index) => distinct(keys.map((key) => key.split("/")[index]));
  const list = (words) => words.map((word) => `'${word}'`).join(", ");
  const options = [
    `--as-of=${day}`,
    ...optionsLike(/^[^=]+$/),
    ...(panel[0].isWithoutTests ? ["--exclude-tests"] : []),
    ...repositoryOptions(panel, day),
  ];
  const sql =
    `FROM rows_${part(0)} WHERE population IN (${list(part(1))})` +
    ` AND list_has_any(items, [${list(part(2))}])`;
  return `census query RESULT ${options.map(quoted).join(" ")} "${sql}"`;
}
