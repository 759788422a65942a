package org.callablecensus.extractors.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.classify.Handover;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.needs.Need;
import org.callablecensus.extractors.needs.NeedSolver;
import org.callablecensus.extractors.needs.NeedSpeller;
import org.callablecensus.extractors.needs.Observations;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.wrappers.Wrapper;
import org.jspecify.annotations.Nullable;

/** Builds the rows that the findings of several files decide together. */
public final class SnapshotRows {
  private static final int CALLBACKS_PER_PART = 16;

  private final String snapshot;

  /** The callbacks in the order of their discovery, which is nearly sorted already. */
  private final Map<Callback.Key, CallbackUses> callbacks = new LinkedHashMap<>();

  private SnapshotRows(String snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * Given the findings in one order, the parts have the same rows in the same order. They may emit
   * on different threads at once.
   *
   * @param failed the paths that could not be classified
   */
  public static List<Consumer<Consumer<Row>>> inParts(
      String snapshot,
      Collection<ClassifiedFile> files,
      Set<String> failed,
      List<Proposal> proposals) {
    files.forEach(file -> file.forgetCallbacksIn(failed));
    ConstructedCallees.forget(files);
    Map<Callback.Key, CallbackUses> callbacks = new SnapshotRows(snapshot).gatherUses(files);
    List<Consumer<Consumer<Row>>> parts = new ArrayList<>();
    List<CallbackUses> sorted = new ArrayList<>(callbacks.values());
    sorted.sort(Comparator.comparing(uses -> uses.callback.key()));
    Map<Callback.Key, Need> needs = needs(sorted, files);
    NeedSpeller speller = new NeedSpeller(proposals);
    for (int from = 0; from < sorted.size(); from += CALLBACKS_PER_PART) {
      List<CallbackUses> some =
          sorted.subList(from, Math.min(from + CALLBACKS_PER_PART, sorted.size()));
      parts.add(
          rows -> some.forEach(uses -> uses.emit(needs.get(uses.callback.key()), speller, rows)));
    }
    for (ClassifiedFile file : files) {
      if (!file.found().sites.isEmpty() || !file.found().passings.isEmpty()) {
        parts.add(rows -> emitUses(file, callbacks, rows));
      }
    }
    parts.add(rows -> emitProtocols(files, rows));
    parts.add(rows -> emitWrappers(files, callbacks, rows));
    return parts;
  }

  private static Map<Callback.Key, Need> needs(
      List<CallbackUses> callbacks, Collection<ClassifiedFile> files) {
    Map<Callback.Key, Observations> observations = new LinkedHashMap<>();
    Set<Callback.Key> classes = new HashSet<>();
    for (CallbackUses uses : callbacks) {
      observations.put(uses.callback.key(), uses.observations());
      if (uses.classEvidence() != null) {
        classes.add(uses.callback.key());
      }
    }
    // A callback that reaches a parameter for classes is a class on that path, and may be a
    // function on others.
    Predicate<Handover> toClass =
        one -> one instanceof Handover.ToCallback to && classes.contains(to.to());
    return NeedSolver.solve(
        observations,
        files.stream()
            .flatMap(file -> file.found().handovers.stream())
            .filter(toClass.negate())
            .toList(),
        files.stream().flatMap(file -> file.found().trails.stream()).toList());
  }

  private Map<Callback.Key, CallbackUses> gatherUses(Collection<ClassifiedFile> files) {
    List<FileFindings.Declaration> declarations =
        files.stream().flatMap(file -> file.found().declarations.stream()).toList();
    for (ClassifiedFile file : files) {
      for (FileFindings.Site site : file.found().sites) {
        of(site.owner()).add(site);
      }
      file.wrappers()
          .forEach(one -> requireNonNull(callbacks.get(one.callback())).wrappers.add(one));
    }
    declarations.stream().filter(one -> one.feeders().isEmpty()).forEach(one -> of(one.callback()));
    declarations.stream()
        .filter(one -> one.feeders().stream().noneMatch(callbacks::containsKey))
        .forEach(one -> of(one.callback()));
    declarations.forEach(this::addRepeats);
    for (ClassifiedFile file : files) {
      file.found().calledRepeats.forEach(this::addRepeats);
      for (FileFindings.Read read : file.found().reads) {
        CallbackUses uses = callbacks.get(read.owner());
        if (uses != null) {
          uses.attributes.add(read.attribute());
        }
      }
      for (FileFindings.Given given : file.found().given) {
        CallbackUses uses = callbacks.get(given.callback());
        if (uses != null) {
          uses.given.add(given.function());
        }
      }
      for (FileFindings.Passing passing : file.found().passings) {
        CallbackUses uses = callbacks.get(passing.parameter());
        if (uses != null) {
          uses.add(passing);
        }
      }
    }
    return callbacks;
  }

  private CallbackUses of(Callback callback) {
    CallbackUses uses = callbacks.get(callback.key());
    if (uses == null) {
      uses = new CallbackUses(snapshot, callback);
      callbacks.put(callback.key(), uses);
    } else {
      uses.callback = uses.callback.orIfItNeedsMore(callback);
    }
    return uses;
  }

  private void addRepeats(FileFindings.Declaration declaration) {
    CallbackUses uses = callbacks.get(declaration.callback().key());
    if (uses != null) {
      uses.repeats.addAll(declaration.repeats());
    }
  }

  private static void emitUses(
      ClassifiedFile file, Map<Callback.Key, CallbackUses> callbacks, Consumer<Row> rows) {
    for (FileFindings.Site site : file.found().sites) {
      rows.accept(requireNonNull(callbacks.get(site.owner().key())).row(site));
    }
    for (FileFindings.Passing passing : file.found().passings) {
      CallbackUses uses = callbacks.get(passing.parameter());
      if (uses != null) {
        rows.accept(uses.row(passing));
      }
    }
  }

  private static void emitWrappers(
      Collection<ClassifiedFile> files,
      Map<Callback.Key, CallbackUses> callbacks,
      Consumer<Row> rows) {
    Map<@Nullable RowPlace, Integer> applied = new HashMap<>();
    for (ClassifiedFile file : files) {
      file.decorated().forEach((function, count) -> applied.merge(function, count, Integer::sum));
    }
    for (ClassifiedFile file : files) {
      for (Wrapper wrapper : file.wrappers()) {
        CallbackUses uses = requireNonNull(callbacks.get(wrapper.callback()));
        rows.accept(uses.row(wrapper, applied.getOrDefault(wrapper.decorator(), 0)));
      }
    }
  }

  private static void emitProtocols(Collection<ClassifiedFile> files, Consumer<Row> rows) {
    Map<RowPlace, List<FileFindings.ProtocolCall>> calls =
        files.stream()
            .flatMap(file -> file.found().sites.stream())
            .flatMap(site -> site.protocolCalls().stream())
            .collect(Collectors.groupingBy(FileFindings.ProtocolCall::protocol));
    for (ClassifiedFile file : files) {
      for (FileFindings.Protocol protocol : file.found().protocols) {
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
