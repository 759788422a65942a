package org.callablecensus.reports.sections;

import static org.callablecensus.reports.counts.Query.PASSED;
import static org.callablecensus.reports.counts.Query.SUGGESTIONS;

import java.util.List;
import org.callablecensus.reports.catalogue.Catalogue;
import org.callablecensus.reports.catalogue.Label;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Prose;

/** The sections about what loose callbacks need and what is passed to callbacks. */
final class LooseCallbackSections {
  private static final int SUGGESTIONS_SHOWN = 8;

  private LooseCallbackSections() {}

  static Section needs(Panel latest) {
    ShareTable needs =
        new ShareTable(latest, "Needs")
            .share("Loose")
            .share("Unannotated")
            .parts("loose_needs", "unannotated_needs");
    ShareTable shapes = new ShareTable(latest, "Shape").share();
    latest.ranking(SUGGESTIONS, "callbacks").stream()
        .limit(SUGGESTIONS_SHOWN)
        .forEach(s -> shapes.row(List.of(Prose.code(s)), ShareTable.measures(s, "suggestions")));
    return new Section(
        "What loose and unannotated callbacks need",
        new Paragraph(
            "A loose annotation, such as `Callable[..., R]`, says nothing about arguments. Where the"
                + " annotation is loose or missing, the calls show what a precise one would say."),
        needs.build("needs", "Called callbacks by the category that their calls need"),
        new Paragraph(
            "A stub has no calls. There, a function that takes `*args` after the callback, or"
                + " returns a loose callable, looks like a wrapper. Its callback counts as ParamSpec."),
        ShareTable.of(latest, "Evidence", "loose_evidence")
            .build("loose_evidence", "Loose callbacks by what is known of them"),
        shapes.build("suggestions", "The commonest signatures that such callbacks need"));
  }

  static Section passed(Panel latest) {
    List<Label> kinds =
        Label.andOthers(Catalogue.words("arguments"), latest.ranking(PASSED, "arguments"));
    return new Section(
        "What gets passed",
        new Paragraph(Catalogue.figure("arguments").explanation()),
        new ShareTable(latest, "Argument")
            .share()
            .parts(kinds, "arguments")
            .build("passed", "Arguments by kind"),
        new Paragraph(
            "The checks compare the shapes of signatures, never the types of arguments. They count"
                + " only the cases that they can decide."),
        new ShareTable(latest, "Check")
            .share()
            .figure("fitting_calls")
            .figure("compatible_arguments")
            .build("checks", "Agreement with the declared signature"));
  }
}
