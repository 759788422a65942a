package org.callablecensus.extractors.types;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.names.PythonModule;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.signatures.CallableType;
import org.callablecensus.extractors.signatures.Signature;
import org.jspecify.annotations.Nullable;

/** One Callable as it is written: its form, and its signature unless that form is invalid. */
public final class CallableForm {
  private final WrittenType written;
  private final List<Term> items;

  /** Null for a bare Callable, and for one without two items. */
  private final @Nullable ParameterList parameters;

  /** The term must name Callable, with or without a subscript. */
  public CallableForm(WrittenType written) {
    this.written = written;
    List<Term> all = written.items();
    this.items = all.size() == 1 && all.get(0) instanceof Term.Tuple tuple ? tuple.items() : all;
    this.parameters = items.size() == 2 ? new ParameterList(written.at(items.get(0))) : null;
  }

  public CallableForm(PythonModule module, Term term) {
    this(new WrittenType(module, term));
  }

  public Form form() {
    if (parameters != null) {
      return parameters.form;
    }
    return written.items().isEmpty() ? Form.BARE : Form.INVALID;
  }

  public String text() {
    return written.term() instanceof Term.Apply apply
        ? apply.text()
        : requireNonNull(written.term().head()).text();
  }

  public @Nullable Integer arity() {
    return parameters != null && parameters.form == Form.POSITIONAL ? parameters.size() : null;
  }

  /** Null if it gives none. */
  public @Nullable WrittenType returns() {
    return parameters == null ? null : written.at(items.get(1));
  }

  public boolean isAsync() {
    return parameters != null && Types.isAwaitable(written.module(), items.get(1));
  }

  public CallableType type() {
    Signature signature =
        parameters == null
            ? Signature.ANY
            : new Signature(
                parameters.parameters(), Types.of(written.module(), items.get(1)), false);
    return new CallableType(List.of(signature), List.of(), parameters == null);
  }
}
