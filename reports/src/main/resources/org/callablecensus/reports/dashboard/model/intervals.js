// The intervals of Estimate.java and Bootstrap.java, draw for draw, so that they equal the report's.

import { CENSUS, SNAPSHOTS } from "./data.js";
import { counter, distinct, hasPools, sum } from "./panels.js";

const RESAMPLES = 2000;
const SEED = 677n;
const MIN_REPOSITORIES = 10;

/** With more repositories, Java resamples in another way, and the page uses intervals from Java. */
const MOST_DRAWN = 100;

/** The values of nextInt() of Java's SplittableRandom, as far as they have been asked for. */
const stream = [];

function randomAt(index) {
  const wrapped = (n) => BigInt.asUintN(64, n);
  while (stream.length <= index) {
    const seed = wrapped(SEED + BigInt(stream.length + 1) * 0x9e3779b97f4a7c15n);
    const mixed = wrapped((seed ^ (seed >> 33n)) * 0x62a9d9ed799705f5n);
    stream.push(Number(wrapped((mixed ^ (mixed >> 28n)) * 0xcb24d0a5c88c35b3n) >> 32n));
  }
  return stream[index];
}

/** A function that returns what successive calls of nextInt(size) do. */
function drawer(size) {
  let next = 0;
  if ((size & (size - 1)) === 0) return () => randomAt(next++) % size;
  const limit = 2 ** 31 - (2 ** 31 % size);
  return () => {
    let bits = limit;
    while (bits >= limit) bits = randomAt(next++) >>> 1;
    return bits % size;
  };
}

/** The ends of a figure's 95% interval, if it has one. */
export function intervalOf({ keys, of, panel, isMean }) {
  const [top, bottom] = [counter(keys), counter(of)];
  const present = panel.filter(bottom);
  if (hasPools(panel) || present.length > MOST_DRAWN) {
    const isWhole = [SNAPSHOTS, panel].every(
      (some) => some.filter(({ isLatest }) => isLatest).length === panel.length,
    );
    const known = panel[0].isWithoutTests ? CENSUS.intervalsWithoutTests : CENSUS.intervals;
    return isWhole ? known[[...keys, ...of].join(" ")]?.[isMean ? "mean" : "pooled"] : undefined;
  }
  const shares = present.map((snapshot) => top(snapshot) / bottom(snapshot));
  if (present.length < MIN_REPOSITORIES || distinct(shares).length === 1) return undefined;
  const tops = isMean ? shares : present.map(top);
  const bottoms = present.map(isMean ? () => 1 : bottom);
  const draw = drawer(present.length);
  const ratios = Float64Array.from({ length: RESAMPLES }, () => {
    const drawn = present.map(draw);
    return sum(drawn, (i) => tops[i]) / sum(drawn, (i) => bottoms[i]);
  }).sort();
  return { low: ratios[RESAMPLES / 40], high: ratios.at(-1 - RESAMPLES / 40) };
}
