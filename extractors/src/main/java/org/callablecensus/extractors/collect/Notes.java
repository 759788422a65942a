package org.callablecensus.extractors.collect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import org.callablecensus.extractors.facts.Binding;
import org.callablecensus.extractors.facts.Lines;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.rows.Context;
import org.callablecensus.extractors.tree.ControlFlow;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;

/**
 * Everything that the walk over a file notes, before names can be looked up. {@link Collector}
 * turns it into facts.
 */
final class Notes {
  /** A type, or what may be one, that annotates no parameter, result or variable. */
  record Candidate(Context context, Expr expr, LookupPoint point, boolean certain, int header) {
    Candidate(Context context, Expr expr, LookupPoint point, boolean certain) {
      this(context, expr, point, certain, -1);
    }

    Candidate inHeaderOf(int definition) {
      return new Candidate(context, expr, point, certain, definition);
    }
  }

  record Call(Expr.Call call, LookupPoint point) {}

  record Body(List<Stmt> statements, Scope scope) {}

  /** Decorators, and the def or class that they are applied to. */
  record Decoration(List<Expr> decorators, LookupPoint point, Value subject) {}

  /** An assignment to an attribute, an item or a name. */
  record Store(Expr target, Expr value, LookupPoint point) {}

  /** An attribute of something other than a method's own receiver, and the local that holds it. */
  record Foreign(Expr object, LookupPoint point, Local attribute) {}

  /** An item that is set or deleted. */
  record ItemChange(Expr.Subscript item, boolean deleted, LookupPoint point) {}

  /** A name that is tested against a class. */
  record Narrowing(Expr subject, Expr type, LookupPoint point) {}

  /** An attribute of functions that is read. */
  record Read(Expr.Attribute attribute, LookupPoint point) {}

  final SourceText source;
  final ControlFlow flow;
  final Scope module = new Scope(Scope.Kind.MODULE, null, "<module>", "");
  final List<FunctionNotes> functions = new ArrayList<>();
  final IdentityHashMap<Expr, Integer> lambdas = new IdentityHashMap<>();
  final IdentityHashMap<Expr, Scope> comprehensions = new IdentityHashMap<>();
  final List<ClassNotes> classes = new ArrayList<>();
  final List<Local> declared = new ArrayList<>();
  final List<Candidate> candidates = new ArrayList<>();
  final List<Call> calls = new ArrayList<>();
  final List<Decoration> decorations = new ArrayList<>();
  final List<Store> stores = new ArrayList<>();
  final List<ItemChange> itemChanges = new ArrayList<>();
  final List<Read> reads = new ArrayList<>();

  /**
   * The containers that get more items by an augmented assignment, such as "self.hooks += more".
   */
  final List<Store> extensions = new ArrayList<>();

  final List<Foreign> foreign = new ArrayList<>();
  final List<Narrowing> narrowings = new ArrayList<>();
  final List<Binding.From> starImports = new ArrayList<>();

  /** Bodies wait until the scopes around them are complete, as they do when the code runs. */
  final Queue<Body> bodies = new ArrayDeque<>();

  Notes(SourceText source, ControlFlow flow) {
    this.source = source;
    this.flow = flow;
  }

  Lines lines(Expr expr) {
    return new Lines(source.place(expr.start()).line(), source.place(expr.end()).line());
  }
}
