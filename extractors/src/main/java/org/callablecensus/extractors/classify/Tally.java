package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.CallSiteRow;
import org.callablecensus.extractors.rows.CallbackRow;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.ClassEvidence;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.Evidence;
import org.callablecensus.extractors.rows.PassedRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Shape;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Suggestion;
import org.jspecify.annotations.Nullable;

/** All that a snapshot shows of one callback. */
final class Tally {
  private static final List<Shape> PRECEDENCE =
      List.of(
          Shape.NAMED,
          Shape.KWARGS,
          Shape.ARGS_KWARGS,
          Shape.ARGS,
          Shape.OPTIONAL,
          Shape.POSITIONAL);

  Callback callback;
  final List<Findings.Site> sites = new ArrayList<>(0);
  final List<Findings.Passing> passings = new ArrayList<>(0);
  final List<Callback> repeats = new ArrayList<>(0);

  /** What the callbacks that it is passed to or stored in need; null if none is known to. */
  @Nullable Category forwarded;

  Tally(Callback callback) {
    this.callback = callback;
  }

  /** By its annotation or its calls. */
  @Nullable Category ownCategory() {
    Shape shape = shape();
    return callback.category() != null
        ? callback.category()
        : shape == null ? null : shape.category();
  }

  private @Nullable Shape shape() {
    Shape all = null;
    for (Findings.Site site : sites) {
      Shape own = site.arguments().shape();
      if (own == Shape.POSITIONAL
          && site.arguments().leading() != sites.get(0).arguments().leading()) {
        own = Shape.OPTIONAL;
      }
      all = all == null || PRECEDENCE.indexOf(own) < PRECEDENCE.indexOf(all) ? own : all;
    }
    return all;
  }

  private @Nullable ClassEvidence classEvidence() {
    Declared declared = callback.declared();
    if (callback.receiver()) {
      return ClassEvidence.RECEIVER;
    } else if (declared != Declared.NONE && declared != Declared.OTHER) {
      return declared == Declared.CLASS ? ClassEvidence.DECLARED : null;
    }
    // The items of a class's own self go by that class's name, which says nothing of them.
    boolean named =
        Naming.suggestsClass(callback.name()) && !callback.name().equals(callback.function());
    int classy = 0;
    Reach reach = Reach.NOTHING_KNOWN;
    for (Findings.Site site : sites) {
      classy += site.classy() ? 1 : 0;
      reach = reach.and(site.reach());
    }
    if (named || classy * 2 >= Math.max(1, sites.size())) {
      return ClassEvidence.NAME;
    }
    for (Findings.Passing passing : passings) {
      reach = reach.and(passing.reach());
    }
    return reach == Reach.ONLY_CLASSES ? ClassEvidence.PASSED : null;
  }

  /** Its row, and those of its repeats, its calls and its arguments. */
  void emit(String snapshot, Consumer<Row> rows) {
    String id = callback.key().id(snapshot);
    sites.sort(Comparator.comparing(Findings.Site::location));
    CallbackRow row = row(id, false);
    rows.accept(row);
    repeats.forEach(repeat -> rows.accept(new Tally(repeat).row(repeat.key().id(snapshot), true)));
    for (Findings.Site site : sites) {
      Location at = site.location();
      Shape shape = site.arguments().shape();
      rows.accept(
          new CallSiteRow(
              at.path(),
              at.line(),
              at.col(),
              id,
              callback.name(),
              row.isClass(),
              site.text(),
              site.via(),
              shape,
              shape.category(),
              site.forwards(),
              site.fits().column(),
              at.cell(),
              site.byName()));
    }
    for (Findings.Passing passing : passings) {
      Location at = passing.location();
      rows.accept(
          new PassedRow(
              at.path(),
              at.line(),
              at.col(),
              id,
              passing.name(),
              passing.argument(),
              passing.kind(),
              passing.compatible().column(),
              at.cell()));
    }
  }

  private CallbackRow row(String id, boolean repeat) {
    Shape shape = shape();
    Category category = ownCategory();
    Evidence evidence =
        callback.category() != null
            ? Evidence.ANNOTATION
            : shape != null ? Evidence.CALLS : Evidence.NONE;
    if (category == null && forwarded != null) {
      evidence = Evidence.FORWARDED;
      category = forwarded;
    } else if (category == null && callback.relays()) {
      evidence = Evidence.SIGNATURE;
      category = Category.PARAMSPEC;
    }
    Declared declared = callback.declared();
    boolean suggest = shape != null && (declared == Declared.LOOSE || declared == Declared.NONE);
    ClassEvidence classEvidence = classEvidence();
    Location at = callback.key().location();
    return new CallbackRow(
        at.path(),
        at.line(),
        at.col(),
        id,
        callback.kind(),
        callback.name(),
        callback.function(),
        declared,
        sites.size(),
        shape,
        classEvidence != null,
        classEvidence,
        evidence,
        category,
        suggest
            ? Proposals.HYBRID.spell(
                CallableType.of(
                    Suggestion.serving(sites.stream().map(Findings.Site::arguments).toList())))
            : null,
        at.cell(),
        repeat);
  }
}
