package org.callablecensus.pipeline.driver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What runs the pipeline.
 *
 * @param runner local, direct, flink, or the name of another Beam runner on the class path
 * @param jobs null for every core of this machine, or for a cluster's default
 * @param beamOptions options of Beam's own, such as {@code --jobName=census}
 */
public record Engine(
    String runner, @Nullable String flinkMaster, @Nullable Integer jobs, List<String> beamOptions) {

  public static final String BUILT_IN = "local";

  /** Whether all the work is done in this process, by our runner or by Beam's DirectRunner. */
  public boolean isLocal() {
    return isBuiltIn() || is("direct");
  }

  public boolean isFlink() {
    return is("flink");
  }

  /** How many threads to use on this machine. */
  public int threads() {
    return jobs != null ? jobs : Runtime.getRuntime().availableProcessors();
  }

  boolean isBuiltIn() {
    return runner.equalsIgnoreCase(BUILT_IN);
  }

  private boolean is(String name) {
    return runner.equalsIgnoreCase(name) || runner.equalsIgnoreCase(name + "runner");
  }
}
