package org.callablecensus.extractors.collect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.extractors.syntax.Literals;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters of tests that get their values from pytest's parametrize, and not from a
 * fixture. The mark may decorate the test or a class around it, stand in a {@code pytestmark}, or
 * be applied by the file's {@code pytest_generate_tests}.
 */
final class ParametrizedNames {
  /** How many variables are followed from a decorator to its mark, or from a mark to its names. */
  private static final int MAX_DEPTH = 3;

  private static final int INDIRECT_POSITION = 2;

  private final Notes notes;

  /** The names that are parametrized for all that is in a scope. */
  private final Map<Scope, Set<String>> byScope = new HashMap<>();

  private final Map<Scope, Set<String>> generated = new HashMap<>();
  private boolean hasMarks;

  ParametrizedNames(Notes notes) {
    this.notes = notes;
    for (Notes.Call noted : notes.calls) {
      if (isParametrize(noted.call())) {
        hasMarks = true;
        FunctionNotes hook = noted.point().scope().frame().function;
        if (hook != null && hook.def.name().id().equals("pytest_generate_tests")) {
          Set<String> names = generated.computeIfAbsent(hook.outside.scope(), s -> new HashSet<>());
          addMark(noted.call(), noted.point(), names, 0);
        }
      }
    }
  }

  boolean contains(FunctionNotes function, String parameter) {
    if (!hasMarks || function.inside == null) {
      return false;
    } else if (namesOf(function.inside, function.def.decorators(), function.outside)
        .contains(parameter)) {
      return true;
    } else if (!function.def.name().id().startsWith("test")) {
      return false;
    }
    Scope scope = function.outside.scope();
    for (; scope.owner != null; scope = scope.owner.bases().scope()) {
      if (namesOf(scope, scope.owner.def().decorators(), scope.owner.bases()).contains(parameter)) {
        return true;
      }
    }
    return namesOf(notes.module, List.of(), notes.module.point()).contains(parameter);
  }

  private Set<String> namesOf(Scope scope, List<Expr> decorators, LookupPoint point) {
    return byScope.computeIfAbsent(
        scope,
        key -> {
          Set<String> names = new HashSet<>(generated.getOrDefault(scope, Set.of()));
          decorators.forEach(decorator -> addMark(decorator, point, names, 0));
          PendingBinding.Assigned marks = lastAssignment(scope.own("pytestmark"));
          if (marks != null) {
            addMark(marks.value(), marks.point(), names, 0);
          }
          return names;
        });
  }

  private void addMark(Expr mark, LookupPoint point, Set<String> names, int depth) {
    List<Expr> several = AssignmentTargets.unpacked(mark);
    PendingBinding.Assigned saved = depth < MAX_DEPTH ? assignmentOf(mark, point) : null;
    if (several != null) {
      several.forEach(one -> addMark(one, point, names, depth));
    } else if (saved != null) {
      addMark(saved.value(), saved.point(), names, depth + 1);
    } else if (mark instanceof Expr.Call call && isParametrize(call)) {
      // An indirect value goes to the fixture of that name, and the test gets the fixture.
      Expr indirect = call.argument(INDIRECT_POSITION, "indirect");
      if (indirect == null || !indirect.lastName().equals("True")) {
        Set<String> given = words(call.argument(0, "argnames"), point, 0);
        given.removeAll(words(indirect, point, 0));
        names.addAll(given);
      }
    }
  }

  /** The names in "a, b" or in ["a", "b"]. */
  private Set<String> words(@Nullable Expr names, LookupPoint point, int depth) {
    Set<String> words = new HashSet<>();
    if (names == null) {
      return words;
    }
    List<Expr> several = AssignmentTargets.unpacked(names);
    PendingBinding.Assigned saved = depth < MAX_DEPTH ? assignmentOf(names, point) : null;
    SourceText text = names instanceof Expr.Str str ? Literals.valueOf(notes.source, str) : null;
    if (several != null) {
      several.forEach(one -> words.addAll(words(one, point, depth)));
    } else if (saved != null) {
      words.addAll(words(saved.value(), saved.point(), depth + 1));
    } else if (text != null) {
      words.addAll(List.of(text.text(0, text.length()).split("[\\s,]+", -1)));
    }
    return words;
  }

  private static boolean isParametrize(Expr.Call call) {
    return call.name().equals("parametrize");
  }

  private static PendingBinding.@Nullable Assigned assignmentOf(Expr expr, LookupPoint point) {
    return expr instanceof Expr.Name name ? lastAssignment(point.lookup(name.id())) : null;
  }

  private static PendingBinding.@Nullable Assigned lastAssignment(@Nullable Local local) {
    return local != null
            && !local.bindings.isEmpty()
            && local.bindings.get(local.bindings.size() - 1) instanceof PendingBinding.Assigned last
        ? last
        : null;
  }
}
