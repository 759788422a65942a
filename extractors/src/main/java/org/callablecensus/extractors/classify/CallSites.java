package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Construction;
import org.callablecensus.extractors.infer.Holder;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.syntax.Folding;
import org.callablecensus.extractors.types.Declaration;
import org.callablecensus.extractors.types.WrittenType;
import org.jspecify.annotations.Nullable;

/** Notes the calls of callbacks in a file. */
public final class CallSites {
  private static final int MAX_NAME = 80;

  private final PythonModule module;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final FileFindings found;

  public CallSites(
      PythonModule module, Inference inference, CallbackReader callbacks, FileFindings found) {
    this.module = module;
    this.inference = inference;
    this.callbacks = callbacks;
    this.found = found;
  }

  /** Returns the callback that is called, or null if the call has no row. */
  public CallbackReader.@Nullable Described add(Call call, Origin origin) {

    String called = calledName(module, call);
    CallbackReader.Described owner = owner(module, call, origin);
    List<Callback.Key> makers = makers(call, origin, owner);
    if (makers != null && makers.isEmpty()) {
      return null;
    }

    new HandoverFinder(module, inference, callbacks, found).calledThrough(call, owner.callback());
    Arguments arguments = Arguments.of(call.arguments());
    Excerpt shown = Excerpt.of(module, call);
    Verdict fits = fits(origin, owner.declaration(), arguments);
    found.sites.add(
        new FileFindings.Site(
            shown.place(),
            owner.callback(),
            shown.text(),
            via(call, origin),
            origin.byName(),
            arguments,
            call.forwards(),
            fits,
            Naming.suggestsClass(called),
            knownValues(call, origin),
            owner.declaration().protocols().stream()
                .map(protocol -> Protocols.call(protocol, arguments))
                .toList(),
            requireNonNullElse(makers, List.of()),
            new CallObserver(module, inference).of(call, shown, origin, fits == Verdict.NO),
            Silencing.ofCall(module, call)));
    return owner;
  }

  /** The callbacks that made its callee, if the source may construct that; else null. */
  private @Nullable List<Callback.Key> makers(
      Call call, Origin origin, CallbackReader.Described owner) {
    if (origin.kind() == CallbackKind.PARAMETER || owner.declaration().isCallable()) {
      return null;
    }
    Construction made = inference.constructionOf(module, call.callee());
    return made.kind() != Construction.Kind.CONSTRUCTED
        ? null
        : made.makers().stream()
            .map(maker -> owner(maker.module(), maker.call(), maker.callback()).callback().key())
            .toList();
  }

  private CallbackReader.Described owner(PythonModule home, Call call, Origin origin) {
    return callbacks.of(
        origin,
        () ->
            new CallbackReader.Position(
                RowPlace.of(home, call.place()), calledName(home, call), function(home, call)));
  }

  /** The values seen at a call. In "show = format or str", str is not a value of format. */
  private KnownValues knownValues(Call call, Origin origin) {
    return KnownValues.of(
        inference,
        origin.via() == Via.LOCAL
            ? inference.typeOf(origin.module(), origin.source())
            : inference.typeOf(module, call.callee()));
  }

  private static String calledName(PythonModule module, Call call) {
    Value callee = call.callee();
    if (callee instanceof Value.Attribute attribute) {
      return attribute.name();
    } else if (callee instanceof Value.OfVariable variable) {
      return module.facts().variables().get(variable.index()).name();
    }
    return Folding.shorten(module.facts().excerpts().callee(call), MAX_NAME);
  }

  private static String function(PythonModule module, Call call) {
    return call.definition() < 0
        ? "<module>"
        : module.facts().definitions().get(call.definition()).qualifiedName();
  }

  @SuppressWarnings("ReferenceEquality") // Each part of the facts is decoded once.
  private Via via(Call call, Origin origin) {
    boolean nested =
        origin.via() == Via.DIRECT
            && (call.definition() < 0
                || module.facts().definitions().get(call.definition())
                    != ((Holder.OfParameter) origin.holder()).definition());
    return nested ? Via.CLOSURE : origin.via();
  }

  private Verdict fits(Origin origin, Declaration declaration, Arguments call) {
    List<WrittenType> byOverload =
        declaration.isCallable() ? inference.annotationsByOverload(origin) : null;
    Verdict verdict =
        byOverload == null
            ? declaration.fits(call)
            : byOverload.stream()
                .map(one -> Declaration.of(List.of(one)).fits(call))
                .reduce(Verdict::agreed)
                .orElse(Verdict.UNKNOWN);
    verdict = origin.rebound() ? verdict.or(Verdict.UNKNOWN) : verdict;
    if (verdict != Verdict.NO || !mayBeBound(origin)) {
      return verdict;
    }
    return verdict.agreed(declaration.fits(call.withLeading(call.leading() + 1)));
  }

  /** A function stored in a class takes the instance first, if it is a plain function. */
  private static boolean mayBeBound(Origin origin) {
    if (!(origin.steps().isEmpty() && origin.holder() instanceof Holder.OfVariable held)
        || held.variable().owner() < 0) {
      return false;
    }
    return !held.variable().values().isEmpty()
        || held.annotations().stream()
            .anyMatch(type -> type.module().meaningOfHead(type.term()).is("ClassVar"));
  }
}
