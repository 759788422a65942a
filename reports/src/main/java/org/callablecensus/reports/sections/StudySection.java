package org.callablecensus.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.counts.Query;
import org.callablecensus.reports.document.Cell;
import org.callablecensus.reports.document.Cell.Fraction;
import org.callablecensus.reports.document.Document.Column;
import org.callablecensus.reports.document.Document.Paragraph;
import org.callablecensus.reports.document.Document.Section;
import org.callablecensus.reports.document.Document.Table;
import org.callablecensus.reports.document.Prose;

/** The corpus as the study behind PEP 677 would have counted it, beside that study's figures. */
final class StudySection {
  private static final String SOURCE = "https://github.com/pradeep90/annotation_collector";

  /** A row of the study, with the counts that its README publishes for two corpora. */
  private record Published(String item, String label, int first, int second) {}

  /** The study's counts of types, in typeshed and in all its typed projects. */
  private static final List<Published> TYPES =
      List.of(
          new Published("arity_0", "0 parameters", 223, 286),
          new Published("arity_1", "1 parameter", 521, 796),
          new Published("arity_2", "2 parameters", 137, 235),
          new Published("arity_3", "3 parameters", 43, 59),
          new Published("arity_4", "4 parameters", 13, 18),
          new Published("arity_5", "5 parameters", 9, 9),
          new Published("arity_6", "6 or more", -1, -1),
          new Published("other", "Any other form", 364, 1082),
          new Published("protocol", "Callback protocols", 37, 41));

  /** The study's counts of functions, in its typed and in its untyped projects. */
  private static final List<Published> FUNCTIONS =
      List.of(
          new Published("positional", "`f(x, y)`", 442, 526),
          new Published("args_kwargs", "`f(*args, **kwargs)`", 57, 319),
          new Published("args", "`f(*args)`", 67, 56),
          new Published("kwargs", "`f(**kwargs)`", 13, 99),
          new Published("named", "Named or optional arguments", 18, 28),
          new Published("class", "A class", 35, 181));

  private StudySection() {}

  static Section of(Panel latest) {
    return new Section(
        "Beside the 2021 study",
        new Paragraph(
            "The figures behind PEP 677 were published in {}. Its script saw only annotations"
                + " spelled `Callable`, and no aliases, bounds, strings, comments or nested"
                + " callables. These two tables take the nearest view of this corpus. Like that"
                + " script, and unlike the other tables, they count every `.py` and `.pyi` file"
                + " that parses, and all that is written there, repeats too.",
            Prose.link("pradeep90/annotation_collector", SOURCE)),
        table(
            latest,
            "types",
            "Callable types, as the study counted them",
            TYPES,
            "typeshed",
            "typed"),
        new Paragraph(
            "The unit here is a function that calls one of its parameters, directly or from a"
                + " closure. The most demanding call decides the row, where the study had its"
                + " author sort them. A class method that calls `cls` counts under classes, as it"
                + " does in the study's figures for Django; for Sentry the study says otherwise. Its typed"
                + " projects were mypy, Spark, Sphinx and JAX, and its untyped ones Django, Sentry"
                + " and TensorFlow."),
        table(
            latest, "functions", "Functions that call a parameter", FUNCTIONS, "typed", "untyped"));
  }

  private static Table table(
      Panel latest,
      String population,
      String caption,
      List<Published> published,
      String first,
      String second) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Published row : published) {
      rows.add(
          List.of(
              Prose.of(row.label),
              latest.fraction(Query.STUDY.share(population, row.item)),
              fraction(row.first, published.stream().mapToInt(Published::first)),
              fraction(row.second, published.stream().mapToInt(Published::second))));
    }
    List<Column> columns =
        List.of(
            new Column("Kind"),
            new Column("share", "This corpus"),
            new Column("published_" + first, "2021: " + first),
            new Column("published_" + second, "2021: " + second));
    return new Table("study_" + population, caption, columns, rows);
  }

  /** A negative count marks a row that the study does not have. */
  private static Fraction fraction(int count, IntStream column) {
    return count < 0
        ? new Fraction(0, 0, null)
        : new Fraction(count, column.filter(n -> n > 0).sum(), null);
  }
}
