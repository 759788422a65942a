package org.callablecensus.pipeline.storage.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.callablecensus.pipeline.storage.bytes.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * The values of one column in the row group that is being filled. They become one page, after a
 * dictionary if they are texts. A text is given with one character for each byte of its UTF-8.
 */
public final class ColumnBuffer {
  private static final int ZSTD_LEVEL = 3;

  private final Column column;
  private final boolean optional;
  private final int numberBytes;
  private final SmallNumbers repetitions = new SmallNumbers();
  private final SmallNumbers definitions = new SmallNumbers();

  /** Indexes into the dictionary, or booleans. */
  private final SmallNumbers small = new SmallNumbers();

  /** Numbers, or the dictionary. */
  private final Encoder plain = new Encoder();

  private final Map<String, Integer> dictionary = new HashMap<>();
  private @Nullable String lastText;
  private int lastIndex;
  private int values;
  private boolean hasRange;
  private long least = Long.MAX_VALUE;
  private long greatest = Long.MIN_VALUE;

  ColumnBuffer(Column column) {
    this.column = column;
    this.optional = column.optional();
    Type physical = column.kind().physical;
    this.numberBytes = physical == Type.INT64 ? 8 : physical == Type.INT32 ? 4 : 0;
  }

  /** Records each row group's least and greatest value. For columns that are never null. */
  public ColumnBuffer withRange() {
    hasRange = true;
    return this;
  }

  public void addNull() {
    if (!optional) {
      throw new IllegalStateException(column.name() + " cannot be null");
    }
    values++;
    definitions.add(0);
  }

  /** Adds a number, a date, a time, or a boolean as 0 or 1. */
  public void addNumber(long number) {
    present();
    if (numberBytes == 0) {
      small.add((int) number);
    } else {
      plain.fixed(number, numberBytes);
      least = number < least ? number : least;
      greatest = number > greatest ? number : greatest;
    }
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut: neighbouring rows share their texts.
  public void addText(String text) {
    present();
    if (text != lastText) {
      Integer index = dictionary.get(text);
      if (index == null) {
        index = dictionary.size();
        dictionary.put(text, index);
        plain.fixed(text.length(), Integer.BYTES).raw(text.getBytes(ISO_8859_1));
      }
      lastText = text;
      lastIndex = index;
    }
    small.add(lastIndex);
  }

  public void addList(List<String> texts) {
    repetitions.add(0);
    if (texts.isEmpty()) {
      values++;
      definitions.add(0);
    }
    for (int i = 0; i < texts.size(); i++) {
      if (i > 0) {
        repetitions.add(1);
      }
      definitions.add(1);
      addText(texts.get(i));
    }
  }

  int bufferedBytes() {
    return plain.size();
  }

  /** Writes the pages to {@code out}, which starts at {@code offset} of the file, and empties. */
  ColumnChunk flush(Encoder out, long offset) throws IOException {
    ColumnMetaData chunk =
        new ColumnMetaData(
            column.kind().physical,
            new ArrayList<>(List.of(Encoding.PLAIN, Encoding.RLE)),
            column.path(),
            CompressionCodec.ZSTD,
            values,
            0,
            0,
            offset);
    Encoder page = levels();
    Encoding encoding = Encoding.PLAIN;
    if (!dictionary.isEmpty()) {
      encoding = Encoding.RLE_DICTIONARY;
      PageHeader header = new PageHeader(PageType.DICTIONARY_PAGE, 0, 0);
      header.setDictionary_page_header(new DictionaryPageHeader(dictionary.size(), Encoding.PLAIN));
      writePage(header, plain.take(), chunk, out);
      chunk.setDictionary_page_offset(offset).setData_page_offset(offset + out.size());
      chunk.addToEncodings(encoding);
      int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, dictionary.size() - 1));
      page.fixed(width, 1).raw(small.takeHybrid(width));
    } else {
      page.raw(numberBytes == 0 ? small.takeBits() : plain.take());
    }
    PageHeader header = new PageHeader(PageType.DATA_PAGE, 0, 0);
    header.setData_page_header(new DataPageHeader(values, encoding, Encoding.RLE, Encoding.RLE));
    writePage(header, page.take(), chunk, out);
    if (hasRange) {
      chunk.setStatistics(range());
    }
    dictionary.clear();
    lastText = null;
    values = 0;
    least = Long.MAX_VALUE;
    greatest = Long.MIN_VALUE;
    return new ColumnChunk(0).setMeta_data(chunk);
  }

  private void present() {
    values++;
    if (optional) {
      definitions.add(1);
    }
  }

  private Encoder levels() {
    Encoder page = new Encoder();
    for (SmallNumbers levels : List.of(repetitions, definitions)) {
      byte[] encoded = levels.takeHybrid(1);
      if (encoded.length > 0) {
        page.fixed(encoded.length, Integer.BYTES).raw(encoded);
      }
    }
    return page;
  }

  private Statistics range() {
    Statistics range = new Statistics().setNull_count(0);
    if (numberBytes > 0) {
      return range
          .setMin_value(new Encoder().fixed(least, numberBytes).take())
          .setMax_value(new Encoder().fixed(greatest, numberBytes).take());
    }
    return range
        .setMin_value(Collections.min(dictionary.keySet()).getBytes(ISO_8859_1))
        .setMax_value(Collections.max(dictionary.keySet()).getBytes(ISO_8859_1));
  }

  private static void writePage(PageHeader header, byte[] page, ColumnMetaData chunk, Encoder out)
      throws IOException {
    byte[] compressed = Zstd.compress(page, ZSTD_LEVEL);
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Util.writePageHeader(
        header.setUncompressed_page_size(page.length).setCompressed_page_size(compressed.length),
        head);
    out.raw(head.toByteArray()).raw(compressed);
    chunk.total_uncompressed_size += head.size() + (long) page.length;
    chunk.total_compressed_size += head.size() + (long) compressed.length;
  }
}
