package org.callablecensus.extractors.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.callablecensus.extractors.classify.CallSites;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.CallbackParameters;
import org.callablecensus.extractors.classify.CallbackReader;
import org.callablecensus.extractors.classify.DeclaredCallbacks;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.classify.HandoverFinder;
import org.callablecensus.extractors.classify.PassedArguments;
import org.callablecensus.extractors.classify.Protocols;
import org.callablecensus.extractors.classify.Spellings;
import org.callablecensus.extractors.classify.TypeScanner;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.CallGroup;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.infer.Inference;
import org.callablecensus.extractors.infer.Origin;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.rows.Row;
import org.callablecensus.extractors.wrappers.DecoratorUses;
import org.callablecensus.extractors.wrappers.WrapperFinder;

/**
 * The passes over one file. One classifier serves one thread, and the modules that it has loaded.
 */
public final class Classifier {
  private final Spellings spellings;
  private final Inference inference;
  private final CallbackReader callbacks;
  private final CallbackParameters targets;

  public Classifier(Inference inference, List<Proposal> proposals) {
    this.spellings = new Spellings(proposals);
    this.inference = inference;
    this.callbacks = new CallbackReader(inference);
    this.targets = new CallbackParameters(inference, callbacks);
  }

  /** Emits the rows that the file decides alone, and returns what other files have a say in. */
  public ClassifiedFile classify(PythonModule module, Consumer<Row> rows) {
    FileFindings found = new FileFindings();
    TypeScanner.scan(module, spellings, rows);
    Protocols.find(module, found, spellings, rows);
    new DeclaredCallbacks(module, inference, callbacks, found).find();
    CallSites sites = new CallSites(module, inference, callbacks, found);
    PassedArguments passed = new PassedArguments(module, inference, callbacks, targets, found);
    WrapperFinder wrappers = new WrapperFinder(module);
    module.facts().callGroups().forEach(group -> addCalls(module, group, sites, wrappers, passed));
    new HandoverFinder(module, inference, callbacks, found).find();
    module.facts().reads().forEach(read -> addRead(module, read, found));
    found.sites.sort(Comparator.comparing(FileFindings.Site::location));
    return new ClassifiedFile(
        found, new ArrayList<>(wrappers.found()), DecoratorUses.count(inference, module));
  }

  private void addCalls(
      PythonModule module,
      CallGroup group,
      CallSites sites,
      WrapperFinder wrappers,
      PassedArguments passed) {
    if (mayMatter(module, group, passed)) {
      for (int call : group.calls()) {
        addCall(module, module.facts().calls().get(call), sites, wrappers, passed);
      }
    }
  }

  private boolean mayMatter(PythonModule module, CallGroup group, PassedArguments passed) {
    Value callee = group.callee();
    return (group.name().isEmpty() || inference.isNotable(group.name()))
        && (callee == null
            || inference.originOf(module, callee) != null
            || passed.mayTakeCallback(callee));
  }

  private void addCall(
      PythonModule module,
      Call call,
      CallSites sites,
      WrapperFinder wrappers,
      PassedArguments passed) {
    Origin origin =
        call.syntax() == Call.Syntax.MADE_DECORATOR
            ? null
            : inference.originOf(module, call.callee());
    CallbackReader.Described called = origin == null ? null : sites.add(call, origin);
    if (origin != null && called != null) {
      wrappers.add(call, origin, called);
    }
    if (!call.arguments().isEmpty() && (origin == null || callbacks.isClassReceiver(origin))) {
      passed.add(call);
    }
  }

  private void addRead(PythonModule module, Value.Attribute read, FileFindings found) {
    Origin origin = inference.originOf(module, read.object());
    Callback.Key owner = origin == null ? null : callbacks.keyOf(origin);
    if (owner != null) {
      found.reads.add(new FileFindings.Read(owner, read.name()));
    }
  }
}
