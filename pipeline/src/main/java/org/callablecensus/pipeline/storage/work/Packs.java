package org.callablecensus.pipeline.storage.work;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A pack is a list of byte strings in one file: their number, their lengths, and the strings. A
 * pack of source gives a pack of extractions with the same slots.
 */
public final class Packs {
  private static final String SOURCE = "source-";
  private static final String CACHED = "cached-";

  private Packs() {}

  /** Whether a pack has still to be parsed. The others hold extractions from the cache. */
  public static boolean holdsSource(String name) {
    return name.startsWith(SOURCE);
  }

  static String name(boolean source, int number) {
    return (source ? SOURCE : CACHED) + number;
  }

  public static void write(WorkArea work, String name, List<byte[]> entries) throws IOException {
    try (DataOutputStream out = work.create(name)) {
      out.writeInt(entries.size());
      for (byte[] entry : entries) {
        out.writeInt(entry.length);
      }
      for (byte[] entry : entries) {
        out.write(entry);
      }
    }
  }

  public static List<byte[]> readAll(WorkArea work, String name) throws IOException {
    try (DataInputStream in = work.open(name)) {
      List<byte[]> entries = new ArrayList<>();
      for (int length : lengths(in)) {
        entries.add(entry(in, length));
      }
      return entries;
    }
  }

  /** Reads only the slots in {@code wanted}, and gives each entry with what that map has for it. */
  public static <T> void read(
      WorkArea work, String name, Map<Integer, T> wanted, BiConsumer<T, byte[]> sink)
      throws IOException {
    try (DataInputStream in = work.open(name)) {
      int[] lengths = lengths(in);
      long gap = 0;
      for (int slot = 0; slot < lengths.length; slot++) {
        T purpose = wanted.get(slot);
        if (purpose == null) {
          gap += lengths[slot];
        } else {
          in.skipNBytes(gap);
          gap = 0;
          sink.accept(purpose, entry(in, lengths[slot]));
        }
      }
    }
  }

  private static int[] lengths(DataInputStream in) throws IOException {
    int[] lengths = new int[in.readInt()];
    ByteBuffer.wrap(entry(in, lengths.length * Integer.BYTES)).asIntBuffer().get(lengths);
    return lengths;
  }

  private static byte[] entry(DataInputStream in, int length) throws IOException {
    byte[] entry = new byte[length];
    in.readFully(entry);
    return entry;
  }
}
