package org.callablecensus.pipeline.worker;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says that a batch of snapshots is number {@code number} of {@code batches}, in group {@code
 * group} of {@code groups}. Numbers start at 0.
 *
 * @param plan as {@link RepositoryGroup#plan}
 */
public record BatchId(String plan, int group, int groups, int number, int batches)
    implements Serializable {

  /** Checks that the batches of one plan are all there, and each only once. */
  public static void checkComplete(List<BatchId> arrived) throws IOException {
    Map<Integer, List<BatchId>> byGroup =
        arrived.stream().collect(Collectors.groupingBy(BatchId::group));
    for (int group = 0; group < arrived.get(0).groups; group++) {
      List<BatchId> own = byGroup.get(group);
      if (own == null) {
        throw new IOException("no rows of group " + group + " arrived");
      }
      List<Integer> numbers = own.stream().map(BatchId::number).sorted().toList();
      List<Integer> expected = IntStream.range(0, own.get(0).batches).boxed().toList();
      if (!numbers.equals(expected)) {
        throw new IOException(
            "the batches %s of group %s arrived, not %s".formatted(numbers, group, expected));
      }
    }
  }
}
