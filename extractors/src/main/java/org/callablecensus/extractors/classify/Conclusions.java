package org.callablecensus.extractors.classify;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;

/** Builds the rows that the findings of several files decide together. */
public final class Conclusions {
  private final Map<Callback.Key, Tally> tallies = new HashMap<>();

  private Conclusions() {}

  /** Given the findings in one order, it emits the same rows in the same order. */
  public static void emit(String snapshot, Collection<Findings> files, Consumer<Row> rows) {
    Map<Callback.Key, Tally> tallies = new TreeMap<>(new Conclusions().tally(files));
    ForwardedEvidence.spread(
        tallies, files.stream().flatMap(file -> file.forwardings.stream()).toList());
    tallies.values().forEach(tally -> tally.emit(snapshot, rows));
    emitProtocols(files, rows);
  }

  private Map<Callback.Key, Tally> tally(Collection<Findings> files) {
    List<Findings.Declaration> declarations =
        files.stream().flatMap(file -> file.declarations.stream()).toList();
    files.forEach(file -> file.sites.forEach(site -> of(site.owner()).sites.add(site)));
    declarations.stream().filter(one -> one.feeders().isEmpty()).forEach(one -> of(one.callback()));
    declarations.stream()
        .filter(one -> one.feeders().stream().noneMatch(tallies::containsKey))
        .forEach(one -> of(one.callback()));
    declarations.forEach(this::addRepeats);
    for (Findings file : files) {
      file.calledRepeats.forEach(this::addRepeats);
      for (Findings.Passing passing : file.passings) {
        Tally tally = tallies.get(passing.parameter());
        if (tally != null) {
          tally.passings.add(passing);
        }
      }
    }
    return tallies;
  }

  private Tally of(Callback callback) {
    Tally tally = tallies.computeIfAbsent(callback.key(), key -> new Tally(callback));
    tally.callback = tally.callback.orIfItNeedsMore(callback);
    return tally;
  }

  private void addRepeats(Findings.Declaration declaration) {
    Tally tally = tallies.get(declaration.callback().key());
    if (tally != null) {
      tally.repeats.addAll(declaration.repeats());
    }
  }

  private static void emitProtocols(Collection<Findings> files, Consumer<Row> rows) {
    Map<Location, List<Findings.ProtocolCall>> calls =
        files.stream()
            .flatMap(file -> file.protocolCalls.stream())
            .collect(Collectors.groupingBy(Findings.ProtocolCall::protocol));
    for (Findings file : files) {
      for (Findings.Protocol protocol : file.protocols) {
        Location at = protocol.location();
        List<Findings.ProtocolCall> own = calls.getOrDefault(at, List.of());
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
                own.isEmpty() ? null : own.stream().anyMatch(Findings.ProtocolCall::names),
                own.isEmpty() ? null : own.stream().anyMatch(Findings.ProtocolCall::defaults),
                at.cell(),
                protocol.repeat(),
                protocol.attribute()));
      }
    }
  }
}
