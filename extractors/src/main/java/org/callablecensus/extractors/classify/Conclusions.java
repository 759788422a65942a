package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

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
  public static void emit(String snapshot, Collection<Findings.Packed> files, Consumer<Row> rows) {
    Map<Callback.Key, Tally> tallies = new Conclusions().tally(files);
    ForwardedEvidence.spread(
        tallies, files.stream().flatMap(file -> file.forwardings.stream()).toList());
    new TreeMap<>(tallies).values().forEach(tally -> tally.emit(snapshot, rows));
    files.forEach(file -> emitUses(file, tallies, rows));
    emitProtocols(files, rows);
  }

  private Map<Callback.Key, Tally> tally(Collection<Findings.Packed> files) {
    List<Findings.Declaration> declarations =
        files.stream().flatMap(file -> file.declarations.stream()).toList();
    for (Findings.Packed file : files) {
      for (Findings.Site site : UseCodec.sites(file.sites)) {
        of(site.owner()).add(site);
      }
    }
    declarations.stream().filter(one -> one.feeders().isEmpty()).forEach(one -> of(one.callback()));
    declarations.stream()
        .filter(one -> one.feeders().stream().noneMatch(tallies::containsKey))
        .forEach(one -> of(one.callback()));
    declarations.forEach(this::addRepeats);
    for (Findings.Packed file : files) {
      file.calledRepeats.forEach(this::addRepeats);
      for (Findings.Passing passing : UseCodec.passings(file.passings)) {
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
      tally = new Tally(callback);
      tallies.put(callback.key(), tally);
    } else {
      tally.callback = tally.callback.orIfItNeedsMore(callback);
    }
    return tally;
  }

  private void addRepeats(Findings.Declaration declaration) {
    Tally tally = tallies.get(declaration.callback().key());
    if (tally != null) {
      tally.repeats.addAll(declaration.repeats());
    }
  }

  private static void emitUses(
      Findings.Packed file, Map<Callback.Key, Tally> tallies, Consumer<Row> rows) {
    for (Findings.Site site : UseCodec.sites(file.sites)) {
      rows.accept(requireNonNull(tallies.get(site.owner().key())).row(site));
    }
    for (Findings.Passing passing : UseCodec.passings(file.passings)) {
      Tally tally = tallies.get(passing.parameter());
      if (tally != null) {
        rows.accept(tally.row(passing));
      }
    }
  }

  private static void emitProtocols(Collection<Findings.Packed> files, Consumer<Row> rows) {
    Map<Location, List<Findings.ProtocolCall>> calls =
        files.stream()
            .flatMap(file -> file.protocolCalls.stream())
            .collect(Collectors.groupingBy(Findings.ProtocolCall::protocol));
    for (Findings.Packed file : files) {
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
