package org.callablecensus.extractors.proposals;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiFunction;
import org.callablecensus.extractors.rows.Feature;
import org.callablecensus.extractors.signatures.Signature;
import org.callablecensus.extractors.signatures.Type;

/** A proposal that puts its parameters and its result into a template. */
public final class ArrowProposal extends Proposal {
  private final Set<Feature> features;
  private final BiFunction<Proposal, Signature, String> parameters;
  private final ArrowTemplate template;

  ArrowProposal(
      String name,
      Set<Feature> features,
      BiFunction<Proposal, Signature, String> parameters,
      ArrowTemplate template) {
    super(name, template.isEnclosed() ? Style.SUBSCRIPT : Style.ARROW);
    this.features = features;
    this.parameters = parameters;
    this.template = template;
  }

  /** Another proposal, which writes parameters as this one does. */
  public ArrowProposal variant(String name, ArrowTemplate changed, Set<Feature> leftOut) {
    Set<Feature> kept = EnumSet.copyOf(features);
    kept.removeAll(leftOut);
    return new ArrowProposal(name, kept, parameters, changed);
  }

  @Override
  Set<Feature> features() {
    return features;
  }

  /** An arrow says async in place of Awaitable, if its template has a place for that. */
  @Override
  String render(Signature signature) {
    Type result = signature.returns();
    Type whole = signature.async() ? new Type.Awaitable("Awaitable", result) : result;
    String written = parameters.apply(this, signature);
    return whole instanceof Type.Awaitable awaitable && template.saysAsync()
        ? template.fill(true, written, write(awaitable.result()))
        : template.fill(false, written, write(whole));
  }
}
