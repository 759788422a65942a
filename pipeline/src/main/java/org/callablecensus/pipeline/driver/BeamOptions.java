package org.callablecensus.pipeline.driver;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.beam.runners.direct.DirectOptions;
import org.apache.beam.sdk.io.FileSystems;
import org.apache.beam.sdk.options.FileStagingOptions;
import org.apache.beam.sdk.options.PipelineOptions;
import org.apache.beam.sdk.options.PipelineOptionsFactory;
import org.callablecensus.pipeline.Causes;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.Folders;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.jspecify.annotations.Nullable;

/** Turns the user's choices into the options of one of Beam's runners. */
final class BeamOptions {
  /**
   * The jars that no worker needs: the reports' libraries, and those that a Flink cluster has
   * itself.
   */
  private static final String DRIVER_ONLY = "(duckdb|echarts|flink)-.*";

  /** Beam's own default is 64 MiB for each file, however small. */
  private static final int S3_BUFFER_BYTES = 8 << 20;

  private static final Pattern SECRET =
      Pattern.compile("(?is)--\\w*(password|secret|token)\\w*=.*|.*(secret\\w*key|password)\".*");

  private BeamOptions() {}

  /** Checks the options, and tells Beam's file systems about them. */
  static PipelineOptions of(Engine engine, WorkArea work) {
    List<String> arguments = new ArrayList<>(engine.beamOptions());
    arguments.add("--runner=" + (engine.isLocal() ? "direct" : engine.runner()));
    if (engine.isLocal()) {
      // These checks encode and compare every element; the tests switch them on.
      addDefault(arguments, "enforceImmutability", false);
      addDefault(arguments, "enforceEncodability", false);
    } else {
      engine.beamOptions().forEach(BeamOptions::refuseSecret);
    }
    if (engine.isFlink()) {
      addDefault(arguments, "flinkMaster", engine.flinkMaster());
      addDefault(arguments, "parallelism", engine.jobs());
    }
    if (work.location().startsWith("s3://") && registerS3Options()) {
      addDefault(arguments, "s3UploadBufferSizeBytes", S3_BUFFER_BYTES);
      addDefault(
          arguments,
          "s3ClientFactoryClass",
          BeamOptions.class.getPackageName() + ".S3ClientFactory");
    }
    PipelineOptions options;
    try {
      options = PipelineOptionsFactory.fromArgs(arguments.toArray(String[]::new)).create();
    } catch (IllegalArgumentException e) {
      String reason = Causes.reason(e).replaceFirst("^Class .* missing a property", "it has none");
      throw CensusException.usage("Beam refuses an option: " + reason + ".");
    }
    if (engine.isLocal()) {
      options.as(DirectOptions.class).setTargetParallelism(engine.slots());
    } else if (options.as(FileStagingOptions.class).getFilesToStage() == null) {
      options.as(FileStagingOptions.class).setFilesToStage(workerClassPath());
    }
    FileSystems.setDefaultPipelineOptions(options);
    return options;
  }

  /**
   * Registers the S3 options, which Beam does not do itself. Returns false if their jar is missing:
   * the launcher adds it only for a run that uses S3.
   */
  private static boolean registerS3Options() {
    try {
      PipelineOptionsFactory.register(
          Class.forName("org.apache.beam.sdk.io.aws2.options.S3Options")
              .asSubclass(PipelineOptions.class));
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static void refuseSecret(String option) {
    if (SECRET.matcher(option).matches() || !Credentials.removeFromText(option).equals(option)) {
      throw CensusException.usage(
          option.replaceFirst("(?s)=.*", "")
              + " holds a secret, and a cluster shows a job's options to all who look; put it in"
              + " the environment of the workers and of this command.");
    }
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
