package org.callablecensus.extractors.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SeqTest {
  @Property(seed = "1", tries = 300)
  void itDoesWhatAnArrayListDoes(
      @ForAll @Size(max = 60) List<@IntRange(max = 30) Integer> steps,
      @ForAll @IntRange(max = 6) int capacity) {
    Seq<Integer> items = new Seq<>(capacity);
    List<Integer> expected = new ArrayList<>();
    for (int step : steps) {
      if (step >= expected.size()) {
        items.add(step);
        expected.add(step);
      } else if (step % 3 == 0) {
        assertThat(items.set(step, -step)).isEqualTo(expected.set(step, -step));
      } else if (step % 3 == 1) {
        assertThat(items.takeLast()).isEqualTo(expected.remove(expected.size() - 1));
      } else {
        List<Integer> tail = expected.subList(step, expected.size());
        assertThat(items.takeFrom(step)).isEqualTo(tail);
        tail.clear();
      }
      assertThat(items).isEqualTo(expected);
      assertThat(items.indexOf(step)).isEqualTo(expected.indexOf(step));
      assertThatThrownBy(() -> items.get(items.size()))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
    assertThat(new Seq<>(items).map(item -> item + 1).filter(item -> item % 2 == 0))
        .isEqualTo(expected.stream().map(item -> item + 1).filter(item -> item % 2 == 0).toList());
    assertThat(items.allMatch(item -> item > 2))
        .isEqualTo(expected.stream().allMatch(item -> item > 2));
    assertThat(items.anyMatch(item -> item > 20))
        .isEqualTo(expected.stream().anyMatch(item -> item > 20));
  }

  @Test
  void theSharedEmptyListStaysEmpty() {
    Seq<String> empty = Seq.of();

    assertThat(empty.with("a").with("b").with("c")).containsExactly("a", "b", "c");
    assertThatThrownBy(() -> empty.add("a")).isInstanceOf(UnsupportedOperationException.class);
    assertThat(Seq.of()).isEmpty();
  }
}
