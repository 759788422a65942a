// What the page holds: the counts of each snapshot, with and without tests. A key is
// "query/population/item". In a large corpus, a snapshot with a `pool` is the sum of that many
// small repositories.

export const CENSUS = JSON.parse(document.getElementById("census-data").textContent);
export const KEY_INDEX = new Map(CENSUS.keys.map((key, index) => [key, index]));

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

/** Reads what PackedCounts.java writes. */
function unpack(text) {
  const numbers = [];
  let [number, scale] = [0, 1];
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    number += (digit % 32) * scale;
    scale *= 32;
    if (digit < 32) {
      numbers.push(number);
      [number, scale] = [0, 1];
    }
  }
  const values = new Float64Array(CENSUS.keys.length);
  for (let next = 0, index = 0; next < numbers.length; next++) {
    const n = numbers[next];
    if (n === 0) index += numbers[++next];
    else values[index++] = n % 2 ? (n + 1) / 2 : -n / 2;
  }
  return values;
}

/** One list of numbers for each snapshot, each packed as its difference from the one before. */
function series(field) {
  let previous;
  return CENSUS.snapshots.map((snapshot, index) => {
    const values = unpack(snapshot[field] ?? "");
    if (CENSUS.snapshots[index - 1]?.repository === snapshot.repository) {
      for (let key = 0; key < values.length; key++) values[key] += previous[key];
    }
    previous = values;
    return values;
  });
}

/** The snapshots of each repository stand together, oldest first. */
export const SNAPSHOTS = series("counts").map((counts, index) => ({
  ...CENSUS.snapshots[index],
  index,
  isLatest: CENSUS.snapshots[index + 1]?.repository !== CENSUS.snapshots[index].repository,
  counts,
}));

let outsideTests;

/** The same snapshots, as a report that leaves tests out counts them. */
export function snapshotsWithoutTests() {
  outsideTests ??= series("inTests").map((inTests, index) => ({
    ...SNAPSHOTS[index],
    isWithoutTests: true,
    counts: inTests.map((n, key) => SNAPSHOTS[index].counts[key] - n),
  }));
  return outsideTests;
}
