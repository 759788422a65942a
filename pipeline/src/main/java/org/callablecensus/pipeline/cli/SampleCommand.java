package org.callablecensus.pipeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.lists.ProjectList;
import org.callablecensus.pipeline.corpus.lists.Sample;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code census sample}. */
@Command(
    name = "sample",
    description = "Prints a manifest for census run, from a list of packages or repositories.",
    customSynopsis = "census sample LIST [--top N | --random N --seed S]",
    sortOptions = false,
    footer = {
      "",
      "Without --top or --random, the manifest has the whole list.",
      "",
      "Examples:",
      "  census sample top-pypi-packages.csv --top 1000 > corpus.toml",
      "  census sample top-pypi-packages.json --random 200 --seed 1 > corpus.toml",
      "  census sample requirements.txt > corpus.toml"
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SampleCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "LIST",
      description =
          "The CSV or JSON of a ranking such as hugovk/top-pypi-packages, a requirements.txt,"
              + " or a file with a package's name or a git URL on each line.")
  private Path file;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Take the N most downloaded, or the first N if the list has no downloads.")
  private @Nullable Integer top;

  @Option(names = "--random", paramLabel = "N", description = "Take N at random. Needs --seed.")
  private @Nullable Integer random;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A whole number. The same list and seed give the same sample on any machine.")
  private @Nullable Long seed;

  @Override
  public Integer call() {
    Sample sample = draw();
    sample
        .warnings()
        .forEach(warning -> Errors.say(spec.commandLine().getErr(), "warning: " + warning));
    PrintWriter out = spec.commandLine().getOut();
    out.print(sample.toManifest());
    return StandardOutput.statusOf(out);
  }

  private Sample draw() {
    if (top != null && random != null) {
      throw CensusException.usage("give either --top or --random, not both.");
    } else if (random != null && seed != null) {
      return Sample.random(ProjectList.read(file), positive("--random", random), seed);
    } else if (random != null) {
      throw CensusException.usage(
          "--random needs a --seed, such as --seed 1, so that others can draw the same sample.");
    } else if (seed != null) {
      throw CensusException.usage("--seed needs --random.");
    }
    ProjectList list = ProjectList.read(file);
    return top != null ? Sample.top(list, positive("--top", top)) : Sample.all(list);
  }

  private static int positive(String option, int size) {
    if (size < 1) {
      throw CensusException.usage(option + " must be at least 1.");
    }
    return size;
  }
}
