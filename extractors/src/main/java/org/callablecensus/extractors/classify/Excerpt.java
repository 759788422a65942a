package org.callablecensus.extractors.classify;

import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.names.PythonModule;

/** A piece of source that is shown to a reader as evidence, on one line. */
public record Excerpt(RowPlace place, String text) {
  public Excerpt {
    text = text.intern(); // A large snapshot keeps many of these, and few differ.
  }

  static Excerpt of(PythonModule module, Call call) {
    String text = call.text() < 0 ? "" : module.facts().excerpts().text(call, 0, call.length());
    return new Excerpt(
        RowPlace.of(module, call.place()),
        call.syntax() == Call.Syntax.PARENTHESES ? text : "@" + text);
  }
}
