package org.callablecensus.pipeline.worker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.Encoder;

/**
 * The file that one path is a copy of, day by day. Where several are found for a day, the
 * best-ranked one is kept, so the order in which they were found does not matter.
 */
final class OriginalsByDay {
  /** Each entry holds from its day until the day of the next entry. */
  private final NavigableMap<Integer, Optional<FileRank>> steps =
      new TreeMap<>(Map.of(Integer.MIN_VALUE, Optional.empty()));

  Optional<FileRank> on(int day) {
    return requireNonNull(steps.floorEntry(day)).getValue();
  }

  /** Records an original for the days from {@code from} to before {@code to}. */
  void add(int from, int to, FileRank original) {
    steps.put(to, on(to));
    steps.put(from, on(from));
    steps
        .subMap(from, to)
        .replaceAll(
            (day, known) ->
                known.isPresent() && known.get().compareTo(original) <= 0
                    ? known
                    : Optional.of(original));
  }

  void write(Encoder out) throws IOException {
    for (Map.Entry<Integer, Optional<FileRank>> step : steps.entrySet()) {
      if (step.getValue().isPresent()) {
        out.writeBoolean(true);
        out.writeInt(step.getKey());
        out.writeInt(requireNonNull(steps.higherKey(step.getKey())));
        step.getValue().get().write(out);
      }
    }
    out.writeBoolean(false);
  }

  /** Adds the originals that {@link #write} wrote. */
  void read(Decoder in) throws IOException {
    while (in.readBoolean()) {
      add(in.readInt(), in.readInt(), FileRank.read(in));
    }
  }
}
