package org.callablecensus.extractors;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.callablecensus.extractors.collect.Collector;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.FactsWriter;
import org.callablecensus.extractors.notebook.MarimoCells;
import org.callablecensus.extractors.notebook.Notebook;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.syntax.Decoded;
import org.callablecensus.extractors.syntax.SourceError;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/** Reduces the bytes of one Python file to facts. */
public final class Extractor {
  private static final int MAX_TRIVIAL_BYTES = 24;
  private static final int MAX_TRIVIAL_STATEMENTS = 10;

  private Extractor() {}

  /** Never throws: a file that cannot be analysed gets a status and a message. Thread-safe. */
  public static Extraction extract(byte[] content) {
    return DeepStack.call(() -> extractFrom(() -> file(content)));
  }

  /** As {@link #extract}, for the code cells of a Jupyter notebook. */
  public static Extraction extractNotebook(byte[] content) {
    return DeepStack.call(() -> extractFrom(() -> notebook(content)));
  }

  private record Text(
      SourceText source, int lines, @Nullable String note, UnaryOperator<SourceError> blame) {}

  private static Text file(byte[] content) {
    Decoded decoded = Decoded.of(content);
    return new Text(decoded.source(), decoded.source().lines(), decoded.note(), error -> error);
  }

  private static Text notebook(byte[] content) {
    Notebook notebook = Notebook.of(content);
    return new Text(notebook.source(), notebook.lines(), notebook.note(), notebook::blame);
  }

  private static Extraction extractFrom(Supplier<Text> reading) {
    Text text = null;
    try {
      text = reading.get();
      Syntax.Parsed file = MarimoCells.withoutInputs(Syntax.file(text.source));
      Facts facts = Collector.collect(file);
      return new Extraction(
          FileStatus.OK,
          text.note,
          text.lines,
          GeneratedHeader.isIn(text.source),
          isTrivial(file, facts),
          FactsWriter.write(facts),
          file.tokens(),
          facts.annotations());
    } catch (SourceError found) {
      SourceError e = text == null ? found : text.blame.apply(found);
      String line = (text == null ? Cells.NONE : text.source.cells()).describe(e.place().line());
      return failure(e.status(), line + ", column " + e.place().col() + ": " + e.reason(), text);
    } catch (StackOverflowError e) {
      return failure(FileStatus.TOO_DEEP, "nested too deeply for the stack", text);
    } catch (OutOfMemoryError e) {
      return failure(FileStatus.TOO_LARGE, "its syntax tree does not fit in the heap", text);
    } catch (RuntimeException e) {
      return failure(FileStatus.INTERNAL_ERROR, e.toString(), text);
    }
  }

  /** Many packages hold the same few imports or the same licence header without having copied. */
  private static boolean isTrivial(Syntax.Parsed file, Facts facts) {
    return file.source().length() <= MAX_TRIVIAL_BYTES
        || (file.body().size() <= MAX_TRIVIAL_STATEMENTS
            && facts.definitions().isEmpty()
            && facts.classes().isEmpty()
            && facts.declared() == 0
            && facts.candidates().isEmpty());
  }

  private static Extraction failure(FileStatus status, String message, @Nullable Text text) {
    Integer lines = text == null ? null : text.lines;
    boolean generated = text != null && GeneratedHeader.isIn(text.source);
    return new Extraction(status, message, lines, generated, false, new byte[0]);
  }
}
