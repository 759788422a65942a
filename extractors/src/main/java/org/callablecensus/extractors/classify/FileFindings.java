package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.signatures.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The declarations, calls and arguments that one file shows. Their callbacks may lie in any file.
 * Nothing here refers to a module, so modules can be let go.
 */
public final class FileFindings {
  /**
   * A callback that has a row even if nothing calls it.
   *
   * @param feeders it has none if one of these parameters, which are stored in it, has
   * @param repeats the other places where it is written
   */
  public record Declaration(
      Callback callback, List<Callback.Key> feeders, List<Callback> repeats) {}

  /**
   * A call.
   *
   * @param namedLikeClass the name that is called is spelled like a class's
   * @param makers callbacks that made its callee; it has no row if there are some, and all hold
   *     classes
   */
  public record Site(
      RowPlace location,
      Callback owner,
      String text,
      Via via,
      boolean byName,
      Arguments arguments,
      boolean forwards,
      Verdict fits,
      boolean namedLikeClass,
      KnownValues knownValues,
      List<ProtocolCall> protocolCalls,
      List<Callback.Key> makers,
      ObservedCall observed,
      @Nullable String silenced) {
    public Site {

      protocolCalls = List.copyOf(protocolCalls);
    }
  }

  /** An argument of a parameter that may turn out to be a callback. */
  public record Passing(
      RowPlace location,
      Callback.Key parameter,
      String name,
      @Nullable String argument,
      PassedKind kind,
      Verdict compatible,
      KnownValues knownValues,
      @Nullable String silenced) {
    public Passing {
      // A large snapshot keeps a million of these until its end, and few of their names differ.
      name = name.intern();
      argument = argument == null ? null : argument.intern();
    }
  }

  /** A function that a parameter or field is given. */
  public record Given(Callback.Key callback, GivenFunction function) {}

  /** An attribute of functions that is read from what may be a callback. */
  public record Read(Callback.Key owner, String attribute) {}

  /** A callback protocol. */
  public record Protocol(
      RowPlace location,
      String name,
      List<Feature> features,
      Category category,
      boolean async,
      @Nullable String arrow,
      boolean repeat,
      boolean attribute) {}

  /** A call of a callback that is declared as the protocol at a location. */
  public record ProtocolCall(RowPlace protocol, boolean names, boolean defaults) {}

  public final List<Declaration> declarations = new ArrayList<>();

  /** Versions of parameters that are called where they stand, under the version that counts. */
  public final List<Declaration> calledRepeats = new ArrayList<>();

  public final List<Site> sites = new ArrayList<>();
  public final List<Passing> passings = new ArrayList<>();
  public final Set<Given> given = new LinkedHashSet<>();
  public final Set<Handover> handovers = new LinkedHashSet<>();
  public final List<Trail> trails = new ArrayList<>();
  public final List<Read> reads = new ArrayList<>();
  public final List<Protocol> protocols = new ArrayList<>();
}
