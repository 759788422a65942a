package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.Site;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Variable;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.ClassEvidence;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Suggestion;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.types.Declaration;
import org.jspecify.annotations.Nullable;

/** Finds the callbacks of a file, and classifies each with its calls. */
final class Callbacks {
  /** A parameter or variable, before its calls are weighed. */
  private record Callback(
      CallbackKind kind,
      String name,
      String function,
      Place place,
      Declaration declaration,
      List<Site> sites,
      boolean receiver,
      boolean forwarding,
      boolean mayBeBound) {}

  private static final List<Shape> PRECEDENCE =
      List.of(Shape.NAMED, Shape.KWARGS, Shape.ARGS_KWARGS, Shape.ARGS);

  private final PythonModule module;
  private final Ledger ledger;
  private final Consumer<Row> rows;

  Callbacks(PythonModule module, Ledger ledger, Consumer<Row> rows) {
    this.module = module;
    this.ledger = ledger;
    this.rows = rows;
  }

  /** What a parameter is declared as, if it is a callback; null if it is none. */
  static @Nullable Declaration ofParameter(PythonModule module, Definition def, int index) {
    Definition.Formal formal = def.formals().get(index);
    Declaration declaration = Declaration.of(module, formal.annotation());
    if (!formal.sites().isEmpty()) {
      return declaration;
    }
    // A method of a zope interface has no self, so its first parameter may be a callback.
    boolean receiver =
        (index == 0 && def.receiver() == Binding.Receiver.Kind.CLASS)
            || formal.name().equals("self");
    return declaration.isCallable() && !receiver && !formal.kind().isStarred() ? declaration : null;
  }

  void classify() {
    for (Definition def : module.facts().definitions()) {
      for (int i = 0; i < def.formals().size(); i++) {
        Declaration declaration = ofParameter(module, def, i);
        if (declaration != null) {
          emit(parameter(def, i, declaration));
        }
      }
    }
    module.facts().variables().forEach(this::variable);
  }

  private Callback parameter(Definition def, int index, Declaration declaration) {
    Definition.Formal formal = def.formals().get(index);
    boolean forwarding =
        declaration.declared() == Declared.LOOSE
            && (def.formals().stream().anyMatch(one -> one.kind() == Param.Kind.VAR_POSITIONAL)
                || Declaration.of(module, def.returns()).declared() == Declared.LOOSE);
    return new Callback(
        CallbackKind.PARAMETER,
        formal.name(),
        def.qualifier() + def.name(),
        formal.place(),
        declaration,
        formal.sites(),
        index == 0 && def.receiver() == Binding.Receiver.Kind.CLASS,
        forwarding,
        false);
  }

  private void variable(Variable variable) {
    List<Term> types = new ArrayList<>(1);
    variable.annotations().forEach(annotation -> types.add(annotation.type()));
    Declaration declaration = Declaration.of(module, types);
    if (!declaration.isCallable() || variable.feeders().stream().anyMatch(this::isCallback)) {
      return;
    }
    Variable.Annotation first =
        variable.annotations().stream()
            .filter(annotation -> Declaration.of(module, annotation.type()).isCallable())
            .findFirst()
            .orElseThrow();
    emit(
        new Callback(
            CallbackKind.VARIABLE,
            variable.name(),
            variable.function(),
            first.place(),
            declaration,
            variable.sites(),
            false,
            false,
            variable.classValue() || module.meaningOfHead(first.type()).is("ClassVar")));
  }

  private boolean isCallback(Variable.Slot slot) {
    Definition def = module.facts().definitions().get(slot.definition());
    return ofParameter(module, def, slot.formal()) != null;
  }

  private void emit(Callback callback) {
    String id = ledger.callbackId(module.path(), callback.place);
    Declared declared = callback.declaration.declared();
    ClassEvidence classEvidence = classEvidence(callback, declared);
    List<Site> sites = new ArrayList<>(callback.sites);
    sites.sort(Comparator.comparing(Site::place));
    List<Arguments> calls = sites.stream().map(Site::arguments).toList();
    Shape shape = shape(calls);

    Evidence evidence = Evidence.NONE;
    Category category = callback.declaration.category();
    if (category != null) {
      evidence = Evidence.ANNOTATION;
    } else if (shape != null) {
      evidence = Evidence.CALLS;
      category = shape.category();
    } else if (callback.forwarding) {
      evidence = Evidence.SIGNATURE;
      category = Category.PARAMSPEC;
    }
    boolean suggest = shape != null && (declared == Declared.LOOSE || declared == Declared.NONE);
    rows.accept(
        new CallbackRow(
            module.path(),
            callback.place.line(),
            callback.place.col(),
            id,
            callback.kind,
            callback.name,
            callback.function,
            declared,
            calls.size(),
            shape,
            classEvidence != null,
            classEvidence,
            evidence,
            category,
            suggest ? Proposals.HYBRID.spell(CallableType.of(Suggestion.serving(calls))) : null));
    sites.forEach(site -> emit(callback, id, classEvidence != null, site));
  }

  private void emit(Callback callback, String id, boolean isClass, Site site) {
    Arguments call = site.arguments();
    rows.accept(
        new CallSiteRow(
            module.path(),
            site.place().line(),
            site.place().col(),
            id,
            callback.name,
            isClass,
            site.text(),
            site.via(),
            call.shape(),
            call.shape().category(),
            site.forwards(),
            fits(callback, site).column()));
    callback.declaration.protocols().forEach(protocol -> ledger.noteCall(protocol, call));
  }

  /** A function stored in a class takes the instance first, if it is a plain function. */
  private static Verdict fits(Callback callback, Site site) {
    Arguments call = site.arguments();
    Verdict verdict = callback.declaration.fits(call);
    verdict = site.rebound() ? verdict.or(Verdict.UNKNOWN) : verdict;
    if (verdict != Verdict.NO || !callback.mayBeBound) {
      return verdict;
    }
    return verdict.agreed(callback.declaration.fits(call.withLeading(call.leading() + 1)));
  }

  private static @Nullable ClassEvidence classEvidence(Callback callback, Declared declared) {
    if (callback.receiver) {
      return ClassEvidence.RECEIVER;
    } else if (declared == Declared.CLASS) {
      return ClassEvidence.DECLARED;
    }
    boolean undeclared = declared == Declared.NONE || declared == Declared.OTHER;
    return undeclared && Naming.suggestsClass(callback.name) ? ClassEvidence.NAME : null;
  }

  private static @Nullable Shape shape(List<Arguments> calls) {
    for (Shape shape : PRECEDENCE) {
      if (calls.stream().anyMatch(call -> call.shape() == shape)) {
        return shape;
      }
    }
    if (calls.isEmpty()) {
      return null;
    }
    return calls.stream().allMatch(calls.get(0)::equals) ? Shape.POSITIONAL : Shape.OPTIONAL;
  }
}
