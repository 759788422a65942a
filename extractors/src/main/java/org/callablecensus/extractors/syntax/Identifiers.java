package org.callablecensus.extractors.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import org.callablecensus.extractors.tree.Source;
import org.jspecify.annotations.Nullable;

/** Scans names, and makes one string for each distinct name of a source. */
final class Identifiers {
  private static final boolean[] PART = new boolean[256];

  static {
    for (int c = 0; c < PART.length; c++) {
      PART[c] = c >= 128 || c == '_' || Character.isLetterOrDigit(c);
    }
  }

  private record Entry(int hash, int start, int end, String name, int type) {}

  private final Source source;
  private final byte[] bytes;
  private @Nullable Entry[] table;
  private int size;

  Identifiers(Source source) {
    this.source = source;
    this.bytes = source.bytes();
    this.table = new Entry[Integer.highestOneBit(Math.min(source.length() / 8 + 8, 4096))];
  }

  static boolean isPart(byte b) {
    return PART[b & 0xFF];
  }

  /** The name or keyword that starts at an offset. */
  Lexeme scan(int start) {
    int end = start;
    int hash = 0;
    for (byte b = bytes[end]; isPart(b); b = bytes[++end]) {
      hash = (hash + b) * 0x9E3779B1;
    }
    hash ^= hash >>> 15;
    int slot = hash & (table.length - 1);
    Entry entry = table[slot];
    while (entry != null && !(entry.hash == hash && spells(entry, start, end))) {
      slot = (slot + 1) & (table.length - 1);
      entry = table[slot];
    }
    if (entry == null) {
      entry = add(slot, hash, start, end);
    }
    return new Lexeme(entry.type, start, end, entry.name);
  }

  private boolean spells(Entry entry, int start, int end) {
    if (entry.end - entry.start != end - start) {
      return false;
    }
    for (int i = start, j = entry.start; i < end; i++, j++) {
      if (bytes[i] != bytes[j]) {
        return false;
      }
    }
    return true;
  }

  private Entry add(int slot, int hash, int start, int end) {
    String name = source.text(start, end);
    int type = typeOf(name);
    Entry entry =
        new Entry(
            hash, start, end, name.length() == end - start ? name : normal(name, start), type);
    table[slot] = entry;
    if (++size * 2 > table.length) {
      grow();
    }
    return entry;
  }

  private void grow() {
    @Nullable Entry[] old = table;
    table = new Entry[old.length * 4];
    for (Entry entry : old) {
      if (entry != null) {
        int slot = entry.hash & (table.length - 1);
        while (table[slot] != null) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
      }
    }
  }

  private String normal(String name, int start) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      // Python may know a newer Unicode than Java does, in which the two dots are letters too.
      boolean newer = !Character.isDefined(c) || c == 0x30FB || c == 0xFF65;
      boolean invisible = Character.isIdentifierIgnorable(c) && c != 0x200C && c != 0x200D;
      if (!newer && (invisible || !Character.isUnicodeIdentifierPart(c))) {
        int offset = start + name.substring(0, i).getBytes(UTF_8).length;
        throw SourceError.syntax(source, offset, String.format("unexpected character U+%04X", c));
      }
    }
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  private static int typeOf(String name) {
    return switch (name) {
      case "and" -> PythonParser.AND;
      case "as" -> PythonParser.AS;
      case "assert" -> PythonParser.ASSERT;
      case "break", "continue" -> PythonParser.JUMP;
      case "class" -> PythonParser.CLASS;
      case "def" -> PythonParser.DEF;
      case "del" -> PythonParser.DEL;
      case "elif" -> PythonParser.ELIF;
      case "else" -> PythonParser.ELSE;
      case "except" -> PythonParser.EXCEPT;
      case "finally" -> PythonParser.FINALLY;
      case "for" -> PythonParser.FOR;
      case "from" -> PythonParser.FROM;
      case "global" -> PythonParser.GLOBAL;
      case "if" -> PythonParser.IF;
      case "import" -> PythonParser.IMPORT;
      case "in" -> PythonParser.IN;
      case "is" -> PythonParser.IS;
      case "lambda" -> PythonParser.LAMBDA;
      case "not" -> PythonParser.NOT;
      case "or" -> PythonParser.OR;
      case "pass" -> PythonParser.PASS;
      case "raise" -> PythonParser.RAISE;
      case "return" -> PythonParser.RETURN;
      case "try" -> PythonParser.TRY;
      case "while" -> PythonParser.WHILE;
      case "with" -> PythonParser.WITH;
      case "yield" -> PythonParser.YIELD;
      case "async", "await", "case", "exec", "lazy", "match", "nonlocal", "print", "type" ->
          Lexeme.UNDECIDED;
      default -> PythonParser.NAME;
    };
  }
}
