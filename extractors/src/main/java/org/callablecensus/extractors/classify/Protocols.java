package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.ClassFacts;
import org.callablecensus.extractors.names.PythonClass;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.proposals.SpelledType;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.rows.Subject;
import org.callablecensus.extractors.signatures.Fit;
import org.callablecensus.extractors.signatures.Verdict;
import org.callablecensus.extractors.types.CallbackProtocol;

/** Finds the callback protocols of a file. */
public final class Protocols {
  private Protocols() {}

  public static void find(
      PythonModule module, FileFindings found, Spellings spellings, Consumer<Row> rows) {
    for (int i = 0; i < module.facts().classes().size(); i++) {
      ClassFacts facts = module.facts().classes().get(i);
      CallbackProtocol own =
          facts.bases().isEmpty() ? null : CallbackProtocol.of(module.classAt(i));
      if (own != null) {
        CallbackProtocol pooled = requireNonNull(CallbackProtocol.pooled(own.owner()));
        boolean repeat = pooled.owner() != own.owner();
        CallbackProtocol protocol = repeat ? own : pooled;
        RowPlace location = RowPlace.of(module, facts.place());
        SpelledType spelled = SpelledType.of(protocol.type());
        found.protocols.add(
            new FileFindings.Protocol(
                location,
                facts.name(),
                List.copyOf(protocol.features()),
                protocol.category(),
                protocol.async(),
                spelled.in(Proposals.SHORTHAND).text(),
                repeat,
                own.isAttribute()));
        spellings.emit(location, Subject.PROTOCOL, spelled, rows);
      }
    }
  }

  static FileFindings.ProtocolCall call(CallbackProtocol protocol, Arguments call) {
    boolean defaults =
        protocol.type().overloads().stream()
            .filter(overload -> Fit.of(call, overload) != Verdict.NO)
            .limit(1)
            .anyMatch(overload -> Fit.usesDefault(call, overload));
    PythonClass owner = protocol.owner();
    return new FileFindings.ProtocolCall(
        RowPlace.of(owner.module(), owner.facts().place()), !call.keywords().isEmpty(), defaults);
  }
}
