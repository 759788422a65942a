package org.callablecensus.extractors.notebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.callablecensus.extractors.syntax.Decoded;
import org.callablecensus.extractors.syntax.LineScanner;
import org.callablecensus.extractors.syntax.SourceError;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Cells;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * A notebook's code cells, joined into one source.
 *
 * @param lines how many lines those cells have
 * @param note what was guessed or left out, if anything
 * @param unfinished the end of the first cell that seems to leave a statement open, if any
 */
public record Notebook(
    SourceText source, int lines, @Nullable String note, @Nullable Place unfinished) {
  private static final int MAX_QUOTED = 80;

  /** Throws {@link SourceError}, with a place in the JSON, if the bytes are no notebook. */
  public static Notebook of(byte[] content) {
    String head = new String(content, 0, Math.min(content.length, MAX_QUOTED), ISO_8859_1);
    if (head.isBlank() && head.length() == content.length) {
      return withoutCode("the notebook is empty");
    } else if (head.startsWith("version https://git-lfs.")) {
      throw SourceError.syntax(new Place(1, 1), "not a notebook: a Git LFS pointer stands for it");
    }
    try (JsonParser parser = NotebookJson.JSON.createParser(content)) {
      return join(NotebookJson.read(parser), null);
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).startsWith("Invalid UTF-8")) {
        throw malformed(e);
      }
    }
    String text = new String(content, Charset.forName("windows-1252"));
    try (JsonParser parser = NotebookJson.JSON.createParser(text)) {
      return join(NotebookJson.read(parser), "not UTF-8; read as Windows-1252");
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  /** The parser notices an unfinished cell only in a later one, which is not at fault. */
  public SourceError blame(SourceError found) {
    return unfinished != null && unfinished.line() < found.place().line()
        ? SourceError.syntax(unfinished, "the cell ends in the middle of a statement")
        : found;
  }

  private static Notebook join(NotebookJson json, @Nullable String note) {
    String language = Kernels.otherLanguage(json.metadata);
    if (language != null) {
      return withoutCode("its kernel is " + shorten(language) + ", so no cell is read");
    }
    StringBuilder text = new StringBuilder();
    IntStream.Builder firstLines = IntStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    int joined = 0;
    int lines = 0;
    Place unfinished = null;
    for (int i = 0; i < json.cells.size(); i++) {
      NotebookJson.Cell cell = json.cells.get(i);
      if (!cell.type().equals("code") || cell.source().isEmpty() || Kernels.isOtherLanguage(cell)) {
        continue;
      }
      // Jupyter's editors keep a pasted NUL, and it is harmless in a string or a comment.
      List<String> written = cell.source().replace('\0', '\uFFFD').lines().toList();
      List<String> code = Magics.blank(written, Kernels.isDatabricks(json.metadata));
      // IPython takes a cell's indentation away. A block around it keeps the columns.
      String block = Magics.isIndented(code) ? "if ...:\n" : "";
      if ((Kernels.isPlainText(cell.metadata()) || Kernels.isPlainText(json.metadata))
          && !Syntax.accepts(block + String.join("\n", code))) {
        continue;
      } else if (!block.isEmpty()) {
        text.append(block);
        joined++;
      }
      firstLines.add(joined + 1);
      numbers.add(i + 1);
      code.forEach(line -> text.append(line).append('\n'));
      joined += code.size();
      lines += code.size();
      if (unfinished == null && leavesOpen(code)) {
        String last = code.get(code.size() - 1);
        unfinished = new Place(joined, last.codePointCount(0, last.length()) + 1);
      }
    }
    Cells cells = new Cells(firstLines.build().toArray(), numbers.build().toArray());
    return new Notebook(
        SourceText.file(text.toString().getBytes(UTF_8), cells), lines, note, unfinished);
  }

  private static boolean leavesOpen(List<String> cell) {
    LineScanner scanner = new LineScanner();
    String last = "";
    for (String line : cell) {
      String code = line.substring(0, scanner.scan(line)).strip();
      last = code.isEmpty() ? last : code;
    }
    return !scanner.isBetweenStatements() || last.endsWith(":");
  }

  private static Notebook withoutCode(String note) {
    return new Notebook(Decoded.source(""), 0, note, null);
  }

  private static SourceError malformed(IOException e) {
    Place place = new Place(1, 1);
    String reason = String.valueOf(e.getMessage());
    if (e instanceof JsonProcessingException json) {
      JsonLocation at = json.getLocation();
      place = at == null ? place : new Place(at.getLineNr(), Math.max(1, at.getColumnNr()));
      // After a colon Jackson lists what it expected, and the features that would allow this.
      reason =
          e instanceof JsonEOFException
              ? "its JSON is cut short"
              : json.getOriginalMessage().split(": | \\(for ", 2)[0];
    }
    return SourceError.syntax(place, "not a notebook: " + shorten(reason));
  }

  private static String shorten(String text) {
    return text.length() <= MAX_QUOTED ? text : text.substring(0, MAX_QUOTED) + "…";
  }
}
