package org.callablecensus.pipeline.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.sources.Days;
import org.callablecensus.pipeline.corpus.sources.History;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code run} that choose snapshots and files. */
final class CorpusOptions {
  @Option(names = "--rev", paramLabel = "REV", description = "Count this commit, branch or tag.")
  private @Nullable String rev;

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      converter = Converters.Day.class,
      description =
          "Count the code as it was on this day. If a revision or version is named, this only sets its date.")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--every",
      paramLabel = "PERIOD",
      description = "Count the code as it was at the end of every month, quarter or year.")
  private History.@Nullable Period every;

  @Option(
      names = "--since",
      paramLabel = "DATE",
      converter = Converters.Day.class,
      description = "With --every, leave out periods that end before this day.")
  private @Nullable LocalDate since;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      converter = Converters.Day.class,
      description = "With --every, leave out periods that end after this day (default: today).")
  private @Nullable LocalDate until;

  @Option(
      names = "--index-url",
      paramLabel = "URL",
      description = "The package index for pypi: sources (default: the one that pip uses).")
  private @Nullable String indexUrl;

  @Option(
      names = "--max-file-size",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      defaultValue = "32m",
      description =
          "Do not read larger files, and list them as too_large (default: ${DEFAULT-VALUE}).")
  private long maxFileBytes;

  List<Source> sources(List<String> arguments) {
    List<Source> sources = Sources.resolve(arguments, rev, asOf, indexUrl);
    if (rev != null && sources.stream().noneMatch(source -> source.location().isGit())) {
      throw CensusException.usage(
          "--rev needs a git URL or the root of a git repository, but you gave neither.");
    }
    if (every != null && sources.stream().noneMatch(source -> source.location().hasHistory())) {
      throw CensusException.usage(
          "--every needs a git URL, the root of a git repository, or pypi:NAME without a version. None of your sources has a history.");
    }
    boolean revUnused =
        rev != null && sources.stream().noneMatch(source -> Objects.equals(source.rev(), rev));
    if (revUnused
        || (asOf != null
            && sources.stream().noneMatch(source -> Objects.equals(source.date(), asOf)))) {
      throw CensusException.usage(
          (revUnused ? "--rev" : "--as-of")
              + " would change nothing: each entry of the manifest has its own rev or date.");
    }
    return sources;
  }

  @Nullable History history() {
    if (every == null) {
      if (since != null || until != null) {
        throw CensusException.usage("--since and --until need --every.");
      }
      return null;
    }
    if (asOf != null) {
      throw CensusException.usage(
          "--as-of cannot be used with --every; use --until to end a history.");
    }
    // A period that has not ended has no last commit yet.
    LocalDate today = Days.today();
    History history =
        new History(every, since, until == null || until.isAfter(today) ? today : until);
    if (history.days().isEmpty()) {
      throw CensusException.usage(
          "no period ends between " + since + " and " + history.until() + ".");
    }
    return history;
  }

  long maxFileBytes() {
    if (maxFileBytes > 1L << 30) {
      throw CensusException.usage("--max-file-size can be at most 1g.");
    }
    return maxFileBytes;
  }
}
