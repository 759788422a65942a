package org.callablecensus.extractors.classify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.ClassEvidence;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.types.CallbackProtocol;

/**
 * Holds back the rows that evidence from other files can change, and gathers that evidence. Any
 * number of threads may add to it, in any order.
 */
public final class Ledger {
  private record ProtocolKey(String path, Place place) {}

  private record Use(int calls, boolean names, boolean defaults) {
    Use plus(Use other) {
      return new Use(calls + other.calls, names || other.names, defaults || other.defaults);
    }
  }

  private final String snapshot;
  private final Map<String, List<Row>> held = new ConcurrentHashMap<>();
  private final Map<ProtocolKey, Use> uses = new ConcurrentHashMap<>();

  /** For each callback that was given something known, whether it was given only classes. */
  private final Map<String, Boolean> givenClasses = new ConcurrentHashMap<>();

  public Ledger(String snapshot) {
    this.snapshot = snapshot;
  }

  String callbackId(String path, Place place) {
    String key = snapshot + '\0' + path + '\0' + place.line() + ':' + place.col();
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, Long.BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  void hold(String path, List<Row> rows) {
    if (!rows.isEmpty()) {
      held.put(path, rows);
    }
  }

  void notePassed(String callbackId, PassedKind kind) {
    if (kind != PassedKind.OTHER) {
      givenClasses.merge(callbackId, kind == PassedKind.CLASS, Boolean::logicalAnd);
    }
  }

  void noteCall(CallbackProtocol protocol, Arguments call) {
    boolean defaults =
        protocol.type().overloads().stream()
            .filter(overload -> Fit.of(call, overload) != Verdict.NO)
            .limit(1)
            .anyMatch(overload -> Fit.usesDefault(call, overload));
    PythonClass owner = protocol.owner();
    uses.merge(
        new ProtocolKey(owner.module().path(), owner.facts().place()),
        new Use(1, !call.keywords().isEmpty(), defaults),
        Use::plus);
  }

  /** Emits the held rows, by path. Call it once every file has been classified. */
  public void settle(Consumer<Row> rows) {
    for (List<Row> file : new TreeMap<>(held).values()) {
      Set<String> classes = new HashSet<>();
      for (Row row : file) {
        if (row instanceof CallbackRow callback && isClassByPassing(callback)) {
          classes.add(callback.callbackId());
          rows.accept(asClass(callback));
        } else if (row instanceof CallSiteRow site && classes.contains(site.callbackId())) {
          rows.accept(asClass(site));
        } else {
          rows.accept(row instanceof ProtocolRow protocol ? withUses(protocol) : row);
        }
      }
    }
    held.clear();
  }

  private boolean isClassByPassing(CallbackRow row) {
    return !row.isClass()
        && row.declared() == Declared.NONE
        && givenClasses.getOrDefault(row.callbackId(), false);
  }

  private static Row asClass(CallbackRow r) {
    return new CallbackRow(
        r.path(),
        r.line(),
        r.col(),
        r.callbackId(),
        r.kind(),
        r.name(),
        r.function(),
        r.declared(),
        r.calls(),
        r.shape(),
        true,
        ClassEvidence.PASSED,
        r.evidence(),
        r.category(),
        r.suggested());
  }

  private static Row asClass(CallSiteRow r) {
    return new CallSiteRow(
        r.path(),
        r.line(),
        r.col(),
        r.callbackId(),
        r.name(),
        true,
        r.text(),
        r.via(),
        r.shape(),
        r.category(),
        r.forwards(),
        r.fits());
  }

  private Row withUses(ProtocolRow r) {
    Use use = uses.get(new ProtocolKey(r.path(), new Place(r.line(), r.col())));
    return use == null
        ? r
        : new ProtocolRow(
            r.path(),
            r.line(),
            r.col(),
            r.name(),
            r.features(),
            r.category(),
            r.isAsync(),
            r.arrow(),
            use.calls,
            use.names,
            use.defaults);
  }
}
