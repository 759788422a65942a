package org.callablecensus.pipeline.beam;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.FileStagingOptions;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Folders;
import org.jspecify.annotations.Nullable;

/**
 * What runs the pipeline.
 *
 * @param runner direct, flink, or the name of another Beam runner on the class path
 * @param jobs null for every core of this machine, or for a cluster's default
 * @param beamOptions options of Beam's own, such as {@code --jobName=census}
 */
public record Engine(
    String runner, @Nullable String flinkMaster, @Nullable Integer jobs, List<String> beamOptions) {

  /** The jars that no worker needs: the reports', and those that a Flink cluster has itself. */
  private static final String DRIVER_ONLY = "(duckdb|echarts|flink|census-reports)-.*";

  public boolean isLocal() {
    return runner.toLowerCase(Locale.ROOT).matches("direct(runner)?");
  }

  public boolean isFlink() {
    return runner.toLowerCase(Locale.ROOT).matches("flink(runner)?");
  }

  /** Whether the user gave Beam nothing that it could refuse. */
  public boolean isPlain() {
    return isLocal() && beamOptions.isEmpty();
  }

  /** How many threads to use on this machine. */
  public int threads() {
    return jobs != null ? jobs : Runtime.getRuntime().availableProcessors();
  }

  /** Checks the options, and tells Beam's file systems about them. */
  PipelineOptions options() {
    List<String> arguments = new ArrayList<>(beamOptions);
    arguments.add("--runner=" + runner);
    if (isLocal()) {
      // These checks encode and compare every element; the tests switch them on.
      addDefault(arguments, "enforceImmutability", false);
      addDefault(arguments, "enforceEncodability", false);
    } else if (isFlink()) {
      addDefault(arguments, "flinkMaster", flinkMaster);
      addDefault(arguments, "parallelism", jobs);
    }
    PipelineOptions options;
    try {
      options = PipelineOptionsFactory.fromArgs(arguments.toArray(String[]::new)).create();
    } catch (IllegalArgumentException e) {
      String reason = Causes.reason(e).replaceFirst("^Class .* missing a property", "it has none");
      throw CensusException.usage("Beam refuses an option: " + reason + ".");
    }
    if (isLocal()) {
      options.as(DirectOptions.class).setTargetParallelism(threads());
    } else if (options.as(FileStagingOptions.class).getFilesToStage() == null) {
      options.as(FileStagingOptions.class).setFilesToStage(workerClassPath());
    }
    FileSystems.setDefaultPipelineOptions(options);
    return options;
  }

  private static void addDefault(List<String> arguments, String name, @Nullable Object value) {
    if (value != null && arguments.stream().noneMatch(given -> given.startsWith("--" + name))) {
      arguments.add("--" + name + "=" + value);
    }
  }

  private static List<String> workerClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> !Folders.name(Path.of(entry)).matches(DRIVER_ONLY))
        .toList();
  }
}
