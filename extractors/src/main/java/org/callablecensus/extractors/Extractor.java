package org.callablecensus.extractors;

import org.callablecensus.extractors.collect.Collector;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.FactsWriter;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.syntax.Decoded;
import org.callablecensus.extractors.syntax.SourceError;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Source;
import org.jspecify.annotations.Nullable;

/** Reduces the bytes of one Python file to facts. */
public final class Extractor {
  private static final int MAX_TRIVIAL_BYTES = 24;
  private static final int MAX_TRIVIAL_STATEMENTS = 10;

  private Extractor() {}

  /** Never throws: a file that cannot be analysed gets a status and a message. Thread-safe. */
  public static Extraction extract(byte[] content) {
    return DeepStack.call(() -> extractHere(content));
  }

  private static Extraction extractHere(byte[] content) {
    Source source = null;
    try {
      Decoded decoded = Decoded.of(content);
      source = decoded.source();
      Syntax.Parsed file = Syntax.file(source);
      Facts facts = Collector.collect(file);
      return new Extraction(
          FileStatus.OK,
          decoded.note(),
          source.lines(),
          GeneratedHeader.isIn(source),
          isTrivial(file, facts),
          FactsWriter.write(facts));
    } catch (SourceError e) {
      return failure(e.status(), e.getMessage(), source);
    } catch (StackOverflowError e) {
      return failure(FileStatus.TOO_DEEP, "nested too deeply for the stack", source);
    } catch (OutOfMemoryError e) {
      return failure(FileStatus.TOO_LARGE, "its syntax tree does not fit in the heap", source);
    } catch (RuntimeException e) {
      return failure(FileStatus.INTERNAL_ERROR, e.toString(), source);
    }
  }

  /** Many packages hold the same few imports or the same licence header without having copied. */
  private static boolean isTrivial(Syntax.Parsed file, Facts facts) {
    return file.source().length() <= MAX_TRIVIAL_BYTES
        || (file.body().size() <= MAX_TRIVIAL_STATEMENTS
            && facts.definitions().isEmpty()
            && facts.classes().isEmpty()
            && facts.variables().isEmpty()
            && facts.written().isEmpty());
  }

  private static Extraction failure(
      FileStatus status, @Nullable String message, @Nullable Source source) {
    Integer lines = source == null ? null : source.lines();
    boolean generated = source != null && GeneratedHeader.isIn(source);
    return new Extraction(status, message, lines, generated, false, new byte[0]);
  }
}
