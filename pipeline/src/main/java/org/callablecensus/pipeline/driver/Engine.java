package org.callablecensus.pipeline.driver;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Beam runner that the user chose, and its options.
 *
 * @param runner local, direct, flink, or the name of another Beam runner on the class path
 * @param jobs null for every core of this machine, or for the free slots of a cluster
 * @param beamOptions options of Beam's own, such as {@code --jobName=census}
 */
public record Engine(
    String runner, @Nullable String flinkMaster, @Nullable Integer jobs, List<String> beamOptions) {

  /** The default, which is another name for Beam's DirectRunner. */
  public static final String LOCAL = "local";

  /** Enough pieces of work for a cluster whose size is not known. */
  private static final int UNKNOWN_SLOTS = 32;

  /** Whether all the work is done in this process, by Beam's DirectRunner. */
  public boolean isLocal() {
    return runner.equalsIgnoreCase(LOCAL) || is("direct");
  }

  public boolean isFlink() {
    return is("flink");
  }

  /**
   * Returns this engine with a number of jobs. If the user gave none, a Flink cluster is asked for
   * its slots.
   */
  Engine sized() {
    if (jobs != null || !isFlink()) {
      return this;
    }
    Optional<Integer> slots =
        beamOption("parallelism")
            .filter(number -> number.matches("[1-9]\\d{0,4}"))
            .map(Integer::valueOf)
            .or(() -> cluster().map(FlinkApi::slots).orElseGet(() -> Optional.of(cores())));
    return new Engine(runner, flinkMaster, slots.orElse(null), beamOptions);
  }

  /** The Flink cluster that gets the job. Empty if Flink runs in this process, or not at all. */
  Optional<FlinkApi> cluster() {
    return beamOption("flinkMaster")
        .or(() -> Optional.ofNullable(flinkMaster))
        .filter(master -> isFlink() && !master.matches("\\[\\w+]"))
        .map(FlinkApi::new);
  }

  /** How many threads or slots the work is cut up for. */
  int slots() {
    return jobs != null ? jobs : isLocal() ? cores() : UNKNOWN_SLOTS;
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private Optional<String> beamOption(String name) {
    String start = "--" + name + "=";
    return beamOptions.stream()
        .filter(option -> option.startsWith(start))
        .map(option -> option.substring(start.length()))
        .findFirst();
  }

  private boolean is(String name) {
    return runner.equalsIgnoreCase(name) || runner.equalsIgnoreCase(name + "runner");
  }
}
