package org.callablecensus.pipeline.cli;

import java.util.List;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.driver.Engine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options of {@code run} that say where the work is done. */
final class EngineOptions {
  /**
   * Beam's options are in camel case or have a value, which sets them apart from misspellings of
   * ours.
   */
  private static final String BEAM_OPTION = "(?s)--[a-z]\\w*(=.*|[A-Z]\\w*)";

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many cores to use (default: all), or slots of a cluster.")
  private @Nullable Integer jobs;

  @Option(
      names = "--runner",
      paramLabel = "NAME",
      description =
          "Where to run: local (the default; also called direct), or flink. Options such as"
              + " --someOption=VALUE are passed on to Beam.")
  private String runner = Engine.LOCAL;

  @Option(
      names = "--flink-master",
      paramLabel = "HOST:PORT",
      description = "The REST address of a Flink 1.20 cluster.")
  private @Nullable String flinkMaster;

  @Option(
      names = "--work",
      paramLabel = "LOCATION",
      description = "A place for temporary files that all workers reach (default: inside --out).")
  private @Nullable String work;

  /** Chooses the runner, and passes the options that the command did not know on to Beam. */
  Engine engine(CommandLine command, List<String> beamOptions) {
    List<String> unknown = beamOptions.stream().filter(word -> !word.matches(BEAM_OPTION)).toList();
    if (!unknown.isEmpty()) {
      throw new UnmatchedArgumentException(command, unknown);
    }
    if (jobs != null && (jobs < 1 || jobs > Short.MAX_VALUE)) {
      throw CensusException.usage("--jobs must be between 1 and " + Short.MAX_VALUE + ".");
    }
    Engine engine = new Engine(runner, flinkMaster, jobs, beamOptions);
    if (flinkMaster != null && !engine.isFlink()) {
      throw CensusException.usage("--flink-master needs --runner flink.");
    }
    return engine;
  }

  @Nullable String work() {
    return work;
  }
}
