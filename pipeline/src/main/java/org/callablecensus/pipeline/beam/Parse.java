package org.callablecensus.pipeline.beam;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.values.KV;
import org.callablecensus.extractors.DeepStack;
import org.callablecensus.extractors.Extractor;
import org.callablecensus.pipeline.Progress;
import org.callablecensus.pipeline.storage.work.Extractions;
import org.callablecensus.pipeline.storage.work.Packs;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.HeapBudget;

/**
 * Turns a pack of source into a pack of extractions, and tells each shard that needs it its name.
 */
final class Parse extends DoFn<KV<String, Iterable<Integer>>, KV<Integer, KV<String, String>>> {
  private static final long serialVersionUID = 1L;

  /** What parsing may need of the heap, for each byte of a file. */
  private static final int HEAP_PER_BYTE = 48;

  private final WorkArea work;

  Parse(WorkArea work) {
    this.work = work;
  }

  @ProcessElement
  public void process(
      @Element KV<String, Iterable<Integer>> packAndShards,
      OutputReceiver<KV<Integer, KV<String, String>>> out)
      throws IOException {
    String pack = packAndShards.getKey();
    String extractions = Packs.holdsSource(pack) ? parse(pack) : pack;
    for (int shard : packAndShards.getValue()) {
      out.output(KV.of(shard, KV.of(pack, extractions)));
    }
  }

  private String parse(String pack) throws IOException {
    List<byte[]> entries = Packs.readAll(work, pack);
    long largest = entries.stream().mapToLong(content -> content.length).max().orElse(0);
    HeapBudget.reserve(
        largest * HEAP_PER_BYTE, () -> DeepStack.run(() -> entries.replaceAll(Parse::extract)));
    String name = "parsed-" + UUID.randomUUID();
    Packs.write(work, name, entries);
    return name;
  }

  private static byte[] extract(byte[] content) {
    byte[] extraction = Extractions.encode(Extractor.extract(content));
    Progress.PARSED.increment();
    return extraction;
  }
}
