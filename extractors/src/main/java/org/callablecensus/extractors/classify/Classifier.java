package org.callablecensus.extractors.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.ProtocolRow;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Subject;
import org.callablecensus.extractors.types.CallbackProtocol;

/** The passes over one file. */
public final class Classifier {
  private Classifier() {}

  /** Emits the rows that the file decides alone, and leaves the others with the ledger. */
  public static void classify(PythonModule module, Ledger ledger, Consumer<Row> rows) {
    List<Row> held = new ArrayList<>();
    TypeScanner.scan(module, rows);
    protocols(module, held::add, rows);
    new Callbacks(module, ledger, held::add).classify();
    new PassedArguments(module, ledger, rows).classify();
    ledger.hold(module.path(), held);
  }

  private static void protocols(
      PythonModule module, Consumer<Row> protocols, Consumer<Row> spellings) {
    for (int i = 0; i < module.facts().classes().size(); i++) {
      ClassFacts facts = module.facts().classes().get(i);
      CallbackProtocol protocol =
          facts.bases().isEmpty() ? null : CallbackProtocol.of(module.classAt(i));
      if (protocol != null) {
        protocols.accept(
            new ProtocolRow(
                module.path(),
                facts.place().line(),
                facts.place().col(),
                facts.name(),
                List.copyOf(protocol.features()),
                protocol.category(),
                protocol.async(),
                Proposals.SHORTHAND.spell(protocol.type()),
                0,
                null,
                null));
        Spellings.emit(module.path(), facts.place(), Subject.PROTOCOL, protocol.type(), spellings);
      }
    }
  }
}
