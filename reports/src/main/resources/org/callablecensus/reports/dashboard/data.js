// The counts of each snapshot, and the arithmetic over them. A key is "query/population/item", and
// a panel is a list of snapshots with at most one of each repository.

const CENSUS = JSON.parse(byId("census-data").textContent);
const TERMS = CENSUS.terms;
const KEY_INDEX = new Map(CENSUS.keys.map((key, index) => [key, index]));
const ANNOTATIONS = "categories/annotations/all";
const MAX_POINTS = 60;

function distinct(values) {
  return [...new Set(values)];
}

function datesOf(snapshots) {
  return distinct(snapshots.map((snapshot) => snapshot.date)).sort();
}

function count(snapshot, keys) {
  return keys.reduce((sum, key) => sum + (snapshot.counts[KEY_INDEX.get(key)] ?? 0), 0);
}

function total(panel, ...keys) {
  return panel.reduce((sum, snapshot) => sum + count(snapshot, keys), 0);
}

/** Each repository's latest snapshot on or before a day. Snapshots come oldest first. */
function panelAt(snapshots, day) {
  const latest = new Map();
  for (const snapshot of snapshots) {
    if (snapshot.date <= day) latest.set(snapshot.repository, snapshot);
  }
  return [...latest.values()];
}

/** As in timeline.sql: past 60 dates, the last of each month, or else of each quarter. */
function thin(dates) {
  const lastOf = (period) => [...new Map(dates.map((day) => [period(day), day])).values()];
  if (dates.length <= MAX_POINTS) return dates;
  const months = lastOf((day) => day.slice(0, 7));
  if (months.length <= MAX_POINTS) return months;
  return lastOf((day) => day.slice(0, 5) + Math.ceil(day.slice(5, 7) / 3));
}

/** The measure of a population's rows that count under an item. */
function share(population, item, of = "all") {
  return { keys: [`${population}/${item}`], of: [`${population}/${of}`] };
}

/** A measure's value over a panel, pooled or as the mean of the repositories' own values. */
function evaluate(measure, panel, weight) {
  const present = panel.filter((snapshot) => count(snapshot, measure.of) > 0);
  const numerator = total(present, ...measure.keys);
  const denominator = total(present, ...measure.of);
  const isMean = weight === "mean" && panel.length > 1;
  const scale = measure.perThousand ? 1000 : 1;
  const own = (snapshot) => (scale * count(snapshot, measure.keys)) / count(snapshot, measure.of);
  let value = null;
  if (present.length > 0) {
    value = isMean
      ? present.reduce((sum, snapshot) => sum + own(snapshot), 0) / present.length
      : (scale * numerator) / denominator;
  }
  return { ...measure, panel, numerator, denominator, repositories: present.length, isMean, value };
}

/** The share of a panel's repositories that have any row under some keys. */
function adoption(keys, panel) {
  const numerator = panel.filter((snapshot) => count(snapshot, keys) > 0).length;
  return { keys, panel, numerator, denominator: panel.length, value: numerator / panel.length };
}
