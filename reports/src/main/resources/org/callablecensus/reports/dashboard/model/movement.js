// How a share moved between the last two points of the trend, as in SinceLastDate.java: over the
// repositories that are at both and were counted by the same method.

import { CENSUS } from "./data.js";
import { evaluate } from "./figures.js";
import { datesOf, panelAt, total } from "./panels.js";
import { pointsOf } from "./timeline.js";

const CAUSES_NAMED = 3;
const METHOD_KEYS = CENSUS.keys.filter((key) => key.startsWith("sizes/method/"));

function methodOf(snapshot) {
  return METHOD_KEYS.map((key) => total([snapshot], key)).join();
}

/**
 * The step between a trend's last two points, or null if it has fewer. `before` and `after` hold the
 * same repositories in the same order. The other lists hold the repositories that need a remark.
 */
export function lastStep({ snapshots, latest, hasHistory }) {
  const since = pointsOf(datesOf(snapshots)).at(-2);
  if (!hasHistory || !since) return null;
  const then = new Map(panelAt(snapshots, since).map((one) => [one.repository, one]));
  const inBoth = latest.filter(({ repository }) => then.has(repository));
  const isComparable = (now) => methodOf(now) === methodOf(then.get(now.repository));
  const after = inBoth.filter(isComparable);
  return {
    since,
    after,
    before: after.map(({ repository }) => then.get(repository)),
    joined: latest.filter(({ repository }) => !then.has(repository)),
    recounted: inBoth.filter((now) => !isComparable(now)),
    stale: after.filter(({ date }) => date <= since),
  };
}

/**
 * How far a share moved in a step, and the repositories that moved it most. A repository that added
 * 10 types, 3 of them complex, moved a complex share of 10% by the 2 that exceed that share. In a
 * mean, each repository weighs the same. The result is null if either date has nothing to count.
 */
export function moveOf(view, { before, after }, measure) {
  const [then, now] = [view.figure(measure, before), view.figure(measure, after)];
  if (then.value === null || now.value === null) return null;
  const value = now.value - then.value;
  const surplus = (snapshot) => {
    const own = evaluate(measure, [snapshot]);
    if (!now.isMean) return (own.numerator - then.value * own.denominator) / now.denominator;
    return own.value === null ? 0 : (own.value - then.value) / now.repositories;
  };
  const causes = after
    .map((snapshot, index) => ({ snapshot, part: surplus(snapshot) - surplus(before[index]) }))
    .filter(({ part }) => part * Math.sign(value) > 1e-12)
    .sort((a, b) => Math.abs(b.part) - Math.abs(a.part))
    .slice(0, CAUSES_NAMED);
  return { value, causes };
}
