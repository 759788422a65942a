package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.NEEDS;
import static org.callablecensus.reports.counts.Query.PASSED;
import static org.callablecensus.reports.counts.Query.SUGGESTIONS;

import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;

/** The sections about what loose callbacks need and what is passed to callbacks. */
final class LooseCallbackSections {
  private static final int SUGGESTIONS_SHOWN = 8;

  private static final List<Label> EVIDENCE =
      List.of(
          new Label("called", "It is called"),
          new Label("signature", "Not called, but its function looks like a forwarder"),
          new Label("no_evidence", "Nothing shows what it needs"),
          new Label("forwarded", "Not called, but passed on to a callback that has a category"));

  private static final List<Label> ARGUMENTS =
      List.of(
          new Label("lambda", "Lambda"),
          new Label("function", "Function"),
          new Label("method", "Method"),
          new Label("class", "Class"),
          new Label("partial", "`functools.partial`"),
          new Label("other", "Anything else"),
          new Label("callback", "A callback that is passed on"));

  private LooseCallbackSections() {}

  static Section needs(Panel latest) {
    ShareTable needs = new ShareTable(latest, "Needs").share("Loose").share("Unannotated");
    for (Label category : Catalogue.words("categories")) {
      needs.row(
          category.text(),
          NEEDS.share("loose", category.id(), "called"),
          NEEDS.share("unannotated", category.id(), "called"));
    }
    ShareTable evidence = new ShareTable(latest, "Evidence").share();
    EVIDENCE.forEach(term -> evidence.row(term.text(), NEEDS.share("loose", term.id())));
    Measure unconstrained = NEEDS.share("loose", "unconstrained");
    if (latest.count(unconstrained.numerator()) > 0) {
      evidence.row("Not called, and any callable will do", unconstrained);
    }
    ShareTable shapes = new ShareTable(latest, "Shape").share();
    latest.ranking(SUGGESTIONS, "callbacks").stream()
        .limit(SUGGESTIONS_SHOWN)
        .forEach(s -> shapes.row(List.of(Prose.code(s)), SUGGESTIONS.share("callbacks", s)));
    return new Section(
        "What loose and unannotated callbacks need",
        new Paragraph(
            "Where the annotation is loose or missing, the calls show what a precise one"
                + " would have to say. Classes and lookups are left out."),
        needs.build("needs", "Called callbacks by the category that their calls need"),
        new Paragraph(
            "A stub has no calls. There, a function that takes `*args` or returns a loose callable"
                + " looks like a forwarder, and its callback counts as ParamSpec among the three"
                + " categories."),
        evidence.build("loose_evidence", "Loose callbacks by what is known of them"),
        shapes.build("suggestions", "The commonest shapes that would serve all calls"));
  }

  static Section passed(Panel latest) {
    ShareTable kinds = new ShareTable(latest, "Argument").share();
    Label.andOthers(ARGUMENTS, latest.ranking(PASSED, "arguments"))
        .forEach(kind -> kinds.row(kind.text(), PASSED.share("arguments", kind.id())));
    ShareTable checks =
        new ShareTable(latest, "Check")
            .share()
            .row("Calls that bind to it", PASSED.share("checked_calls", "match"))
            .row(
                "Arguments that accept every call it allows",
                PASSED.share("checked_arguments", "match"));
    return new Section(
        "What gets passed",
        new Paragraph(
            "These are the arguments given to callback parameters of functions that resolve inside"
                + " the same repository."),
        kinds.build("passed", "Arguments by kind"),
        new Paragraph(
            "The checks compare the shapes of signatures, never types, and count only the cases"
                + " that they can decide."),
        checks.build("checks", "Agreement with the declared signature"));
  }
}
