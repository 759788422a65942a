package org.callablecensus.pipeline.driver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.beam.sdk.transforms.DoFn;
import org.apache.beam.sdk.transforms.PTransform;
import org.apache.beam.sdk.transforms.ParDo;
import org.apache.beam.sdk.transforms.WithKeys;
import org.apache.beam.sdk.transforms.join.CoGbkResult;
import org.apache.beam.sdk.transforms.join.CoGroupByKey;
import org.apache.beam.sdk.transforms.join.KeyedPCollectionTuple;
import org.apache.beam.sdk.values.KV;
import org.apache.beam.sdk.values.PCollection;
import org.apache.beam.sdk.values.PDone;
import org.apache.beam.sdk.values.TupleTag;
import org.callablecensus.pipeline.storage.bytes.Serialization;
import org.callablecensus.pipeline.storage.work.WorkArea;
import org.callablecensus.pipeline.worker.Inventory;
import org.callablecensus.pipeline.worker.Receipt;

/**
 * The last step of a job. Writes the inventory and the receipts as one {@link Delivery}, into a
 * file that the driver named.
 */
final class WriteDelivery extends PTransform<PCollection<Receipt>, PDone> {
  private static final long serialVersionUID = 1L;
  private static final TupleTag<Inventory> INVENTORY = new TupleTag<>("inventory");
  private static final TupleTag<Receipt> RECEIPTS = new TupleTag<>("receipts");

  private final transient PCollection<Inventory> inventory;
  private final WorkArea work;
  private final String file;

  WriteDelivery(PCollection<Inventory> inventory, WorkArea work, String file) {
    this.inventory = inventory;
    this.work = work;
    this.file = file;
  }

  @Override
  public PDone expand(PCollection<Receipt> receipts) {
    KeyedPCollectionTuple.of(INVENTORY, inventory.apply("KeyInventory", WithKeys.of("")))
        .and(RECEIPTS, receipts.apply("KeyReceipts", WithKeys.of("")))
        .apply("Gather", CoGroupByKey.create())
        .apply("Write", ParDo.of(new WriteDeliveryFn(work, file)));
    return PDone.in(receipts.getPipeline());
  }

  static final class WriteDeliveryFn extends DoFn<KV<String, CoGbkResult>, Void> {
    private static final long serialVersionUID = 1L;
    private final WorkArea work;
    private final String file;

    WriteDeliveryFn(WorkArea work, String file) {
      this.work = work;
      this.file = file;
    }

    @ProcessElement
    public void process(@Element KV<String, CoGbkResult> all) throws IOException {
      List<Receipt> receipts = new ArrayList<>();
      all.getValue().getAll(RECEIPTS).forEach(receipts::add);
      work.write(
          file, Serialization.write(new Delivery(all.getValue().getOnly(INVENTORY), receipts)));
    }
  }
}
