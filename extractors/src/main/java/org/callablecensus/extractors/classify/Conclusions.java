package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;
import org.jspecify.annotations.Nullable;

/** Builds the rows that the findings of several files decide together. */
public final class Conclusions {
  private static final int CALLBACKS_PER_PART = 16;

  private final String snapshot;

  /** As they were met, which is nearly the order of their places and so is quick to sort. */
  private final Map<Callback.Key, Tally> tallies = new LinkedHashMap<>();

  private Conclusions(String snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * Given the findings in one order, the parts have the same rows in the same order. They may emit
   * on different threads at once.
   *
   * @param failed the paths that could not be classified
   */
  public static List<Consumer<Consumer<Row>>> inParts(
      String snapshot, Collection<FileFindings> files, Set<String> failed) {
    files.forEach(file -> file.forgetCallbacksIn(failed));
    ConstructedCallees.forget(files);
    Map<Callback.Key, Tally> tallies = new Conclusions(snapshot).tally(files);
    UnconstrainedEvidence.mark(
        tallies, files.stream().flatMap(file -> file.inspections.stream()).toList());
    ForwardedEvidence.spread(
        tallies, files.stream().flatMap(file -> file.forwardings.stream()).toList());
    List<Consumer<Consumer<Row>>> parts = new ArrayList<>();
    List<Tally> sorted = new ArrayList<>(tallies.values());
    sorted.sort(Comparator.comparing(tally -> tally.callback.key()));
    for (int from = 0; from < sorted.size(); from += CALLBACKS_PER_PART) {
      List<Tally> some = sorted.subList(from, Math.min(from + CALLBACKS_PER_PART, sorted.size()));
      parts.add(rows -> some.forEach(tally -> tally.emit(rows)));
    }
    for (FileFindings file : files) {
      if (!file.sites.isEmpty() || !file.passings.isEmpty()) {
        parts.add(rows -> emitUses(file, tallies, rows));
      }
    }
    parts.add(rows -> emitProtocols(files, rows));
    parts.add(rows -> emitWrappers(files, tallies, rows));
    return parts;
  }

  private Map<Callback.Key, Tally> tally(Collection<FileFindings> files) {
    List<FileFindings.Declaration> declarations =
        files.stream().flatMap(file -> file.declarations.stream()).toList();
    for (FileFindings file : files) {
      for (FileFindings.Site site : file.sites) {
        of(site.owner()).add(site);
      }
      file.wrappers.forEach(one -> requireNonNull(tallies.get(one.callback())).add(one));
    }
    declarations.stream().filter(one -> one.feeders().isEmpty()).forEach(one -> of(one.callback()));
    declarations.stream()
        .filter(one -> one.feeders().stream().noneMatch(tallies::containsKey))
        .forEach(one -> of(one.callback()));
    declarations.forEach(this::addRepeats);
    for (FileFindings file : files) {
      file.calledRepeats.forEach(this::addRepeats);
      for (FileFindings.Read read : file.reads) {
        Tally tally = tallies.get(read.owner());
        if (tally != null) {
          tally.attributes.add(read.attribute());
        }
      }
      for (FileFindings.Passing passing : file.passings) {
        Tally tally = tallies.get(passing.parameter());
        if (tally != null) {
          tally.add(passing);
        }
      }
    }
    return tallies;
  }

  private Tally of(Callback callback) {
    Tally tally = tallies.get(callback.key());
    if (tally == null) {
      tally = new Tally(snapshot, callback);
      tallies.put(callback.key(), tally);
    } else {
      tally.callback = tally.callback.orIfItNeedsMore(callback);
    }
    return tally;
  }

  private void addRepeats(FileFindings.Declaration declaration) {
    Tally tally = tallies.get(declaration.callback().key());
    if (tally != null) {
      tally.repeats.addAll(declaration.repeats());
    }
  }

  private static void emitUses(
      FileFindings file, Map<Callback.Key, Tally> tallies, Consumer<Row> rows) {
    for (FileFindings.Site site : file.sites) {
      rows.accept(requireNonNull(tallies.get(site.owner().key())).row(site));
    }
    for (FileFindings.Passing passing : file.passings) {
      Tally tally = tallies.get(passing.parameter());
      if (tally != null) {
        rows.accept(tally.row(passing));
      }
    }
  }

  private static void emitWrappers(
      Collection<FileFindings> files, Map<Callback.Key, Tally> tallies, Consumer<Row> rows) {
    Map<@Nullable RowPlace, Integer> applied = new HashMap<>();
    for (FileFindings file : files) {
      file.decorated.forEach((function, count) -> applied.merge(function, count, Integer::sum));
    }
    for (FileFindings file : files) {
      for (Wrapper wrapper : file.wrappers) {
        Tally tally = requireNonNull(tallies.get(wrapper.callback()));
        rows.accept(tally.row(wrapper, applied.getOrDefault(wrapper.decorator(), 0)));
      }
    }
  }

  private static void emitProtocols(Collection<FileFindings> files, Consumer<Row> rows) {
    Map<RowPlace, List<FileFindings.ProtocolCall>> calls =
        files.stream()
            .flatMap(file -> file.sites.stream())
            .flatMap(site -> site.protocolCalls().stream())
            .collect(Collectors.groupingBy(FileFindings.ProtocolCall::protocol));
    for (FileFindings file : files) {
      for (FileFindings.Protocol protocol : file.protocols) {
        RowPlace at = protocol.location();
        List<FileFindings.ProtocolCall> own = calls.getOrDefault(at, List.of());
        rows.accept(
            new ProtocolRow(
                at.path(),
                at.line(),
                at.col(),
                protocol.name(),
                protocol.features(),
                protocol.category(),
                protocol.async(),
                protocol.arrow(),
                own.size(),
                own.isEmpty() ? null : own.stream().anyMatch(FileFindings.ProtocolCall::names),
                own.isEmpty() ? null : own.stream().anyMatch(FileFindings.ProtocolCall::defaults),
                at.cell(),
                protocol.repeat(),
                protocol.attribute()));
      }
    }
  }
}
