package org.callablecensus.extractors.collect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Excerpts;
import org.callablecensus.extractors.facts.Naming;
import org.callablecensus.extractors.facts.StandardCallback;
import org.callablecensus.extractors.facts.Term;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.tree.Argument;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Numbers the calls that can matter, and builds their facts. */
final class CallTable {
  /** Builtins whose result holds nothing to call. */
  private static final Set<String> GIVE_DATA =
      Naming.words(
          """
          abs all any ascii bin bool bytearray bytes callable chr complex dir divmod float format
          hasattr hash hex id input int isinstance issubclass len oct open ord pow print range repr
          round slice str unicode xrange
          """);

  private final Notes notes;
  private final Terms terms;
  private final Values values;
  private final @Nullable Value[] results;
  private final List<Numbered> numbered = new ArrayList<>();
  private final ExcerptBuilder excerpts;
  private final SpreadReader spreads;
  final List<Integer> decorations = new ArrayList<>();
  final List<Call> built = new ArrayList<>();

  /** A call, or else a decorator and the subject that it gets. */
  private record Numbered(Expr written, LookupPoint point, Value callee, @Nullable Value subject) {}

  CallTable(Notes notes, Terms terms, Values values, int count) {
    this.notes = notes;
    this.terms = terms;
    this.values = values;
    this.results = new Value[count];
    this.excerpts = new ExcerptBuilder(notes.source);
    this.spreads = new SpreadReader(notes, values);
  }

  /** Numbers every call and decoration that could be of a callback or pass one. */
  Excerpts addAll() {
    for (Notes.Call call : notes.calls) {
      if (!notes.starImports.isEmpty()
          || !isBuiltin(call.call().callee(), call.point())
          || !StandardCallback.named(call.call().name()).isEmpty()) {
        if (result(call.call(), call.point()) instanceof Value.Result) {
          excerpts.add(call.call().start(), call.call().end());
        }
      }
    }
    for (Notes.Decoration decoration : notes.decorations) {
      Value subject = decoration.subject();
      for (int i = decoration.decorators().size() - 1; i >= 0; i--) {
        addDecorator(decoration.decorators().get(i), decoration.point(), subject);
        subject =
            subject instanceof Value.OfDefinition def
                ? new Value.OfDefinition(def.index(), def.decorators() + 1)
                : subject;
      }
    }
    return excerpts.build();
  }

  private static boolean isBuiltin(Expr callee, LookupPoint point) {
    return callee instanceof Expr.Name name && point.lookup(name.id()) == null;
  }

  /** Null if nothing has asked for its result. */
  @Nullable Value numbered(Expr.Call call) {
    return results[call.number()];
  }

  Value result(Expr.Call call, LookupPoint point) {
    Value result = results[call.number()];
    if (result == null) {
      result = newResult(call, point);
      results[call.number()] = result;
    }
    return result;
  }

  private Value newResult(Expr.Call call, LookupPoint point) {
    Value callee = values.of(withoutDunderCall(call.callee()), point);
    if (callee instanceof Value.Plain) {
      return callee;
    } else if (callee instanceof Value.Named name && name.symbol() == Term.Ref.UNBOUND) {
      if (GIVE_DATA.contains(name.name())) {
        return Value.Plain.DATA;
      } else if (name.name().equals("super")) {
        return parent(call, point.scope().enclosingClass());
      }
    }
    numbered.add(new Numbered(call, point, callee, null));
    return new Value.Result(numbered.size() - 1);
  }

  /** "f.__call__(x)" is "f(x)", unless it goes through a class, self or super(). */
  private static Expr withoutDunderCall(Expr callee) {
    if (!(callee instanceof Expr.Attribute method && callee.lastName().equals("__call__"))) {
      return callee;
    }
    String name =
        method.value() instanceof Expr.Call made ? made.name() : method.value().lastName();
    return name.equals("self")
            || name.equals("super")
            || name.equals("object")
            || Naming.suggestsClass(name)
        ? callee
        : method.value();
  }

  private static Value parent(Expr.Call call, @Nullable ClassNotes owner) {
    boolean own =
        owner != null
            && (call.arguments().isEmpty()
                || call.arguments().get(0).value().lastName().equals(owner.def().name()));
    return own ? new Value.Receiver(requireNonNull(owner).index(), true) : Value.Plain.DATA;
  }

  private void addDecorator(Expr decorator, LookupPoint point, Value subject) {
    Value callee = values.of(decorator, point);
    if (callee instanceof Value.Plain
        || (isBuiltin(decorator, point) && notes.starImports.isEmpty())) {
      return;
    }
    excerpts.add(decorator.start(), decorator.end());
    decorations.add(numbered.size());
    numbered.add(new Numbered(decorator, point, callee, subject));
  }

  /** Builds those that are numbered and not yet built; false if there were none. */
  boolean catchUp() {
    boolean behind = built.size() < numbered.size();
    while (built.size() < numbered.size()) {
      Numbered next = numbered.get(built.size());
      built.add(
          next.subject == null
              ? build((Expr.Call) next.written, next.point, next.callee)
              : decoration(next.written, next.point, next.callee, next.subject));
    }
    return behind;
  }

  private Call decoration(Expr decorator, LookupPoint point, Value callee, Value subject) {
    Call.Syntax syntax =
        decorator instanceof Expr.Call ? Call.Syntax.MADE_DECORATOR : Call.Syntax.DECORATOR;
    List<Call.Argument> arguments = List.of(new Call.Argument(0, null, subject));
    return call(callee, syntax, null, decorator, decorator, point, false, arguments);
  }

  private Call build(Expr.Call call, LookupPoint point, Value callee) {
    List<Argument> written = call.arguments();

    List<Call.Argument> arguments = new ArrayList<>();
    boolean starred = false;
    boolean takesContainers = StandardCallback.takesContainers(call.name());
    for (Argument argument : written) {
      Expr expr = argument.value();
      starred |= argument.stars() > 0;
      Value value =
          mayBeCallable(expr)
                  || (!Values.isData(expr)
                      && (Naming.rearranges(call.name())
                          || Naming.suggestsCollection(call.name())
                          || takesContainers))
              ? values.of(expr, point)
              : Value.Plain.DATA;
      int start = expr.start();
      boolean named =
          !(value instanceof Value.Plain)
              && (expr instanceof Expr.Name
                  || (expr instanceof Expr.Attribute && expr.root() != null));
      arguments.add(
          new Call.Argument(
              argument.stars(),
              argument.keyword(),
              value,
              start - call.start(),
              expr.end() - start,
              named,
              argument.stars() > 0 || takesContainers ? spreads.of(expr, point) : null));
    }
    return call(
        callee,
        Call.Syntax.PARENTHESES,
        type(call, point),
        call,
        call.callee(),
        point,
        starred && forwards(written, point),
        arguments);
  }

  private Call call(
      Value callee,
      Call.Syntax syntax,
      @Nullable Term type,
      Expr whole,
      Expr head,
      LookupPoint point,
      boolean forwards,
      List<Call.Argument> arguments) {
    FunctionNotes frame = point.scope().frame().function;
    int start = whole.start();
    int end = whole.end();
    return new Call(
        callee,
        syntax,
        type,
        frame == null ? -1 : frame.index,
        notes.source.place(start),
        excerpts.offsetOf(start, end),
        end - start,
        head.end() - start,
        forwards,
        whole instanceof Expr.Call call ? key(call) : "",
        arguments,
        whole instanceof Expr.Call call ? notes.flow.branchesAround(call) : List.of());
  }

  private String key(Expr.Call call) {
    return !call.arguments().isEmpty() && Naming.takesItem(call.name())
        ? values.key(call.arguments().get(0).value())
        : "";
  }

  private static boolean mayBeCallable(Expr expr) {
    return expr instanceof Expr.Name
        || expr instanceof Expr.Attribute
        || expr instanceof Expr.Call
        || expr instanceof Expr.Subscript
        || expr instanceof Expr.Lambda
        || expr instanceof Expr.Choice
        || expr instanceof Expr.Await
        || expr instanceof Expr.Walrus;
  }

  private @Nullable Term type(Expr.Call call, LookupPoint point) {
    if (call.callee() instanceof Expr.Subscript generic) {
      boolean isClass =
          generic.value().root() != null && Naming.isCapWords(generic.value().lastName());
      return isClass ? terms.of(generic, point) : null;
    }
    Argument type = TypingCalls.castType(call, point);
    return type == null ? null : terms.of(type.value(), point);
  }

  private static boolean forwards(List<Argument> arguments, LookupPoint point) {
    for (Argument argument : arguments) {
      if (argument.stars() > 0) {
        Local local = argument.value() instanceof Expr.Name name ? point.lookup(name.id()) : null;
        Param.Kind own = argument.stars() == 1 ? Param.Kind.VAR_POSITIONAL : Param.Kind.VAR_KEYWORD;
        if (local == null || local.param == null || local.param.kind() != own) {
          return false;
        }
      }
    }
    return true;
  }
}
