package org.callablecensus.extractors.signatures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A signature sorted by how arguments reach it.
 *
 * @param vague it takes a TypedDict whose keys are not known
 */
record Slots(
    List<Parameter> positional,
    boolean varPositional,
    List<Parameter> keywordOnly,
    boolean varKeyword,
    boolean vague) {

  /**
   * Sorts a signature's parameters. A ParamSpec, *Ts or "..." takes all that it might if {@code
   * tails} is set, and otherwise nothing.
   */
  static Slots of(Signature signature, boolean tails) {
    List<Parameter> positional = new ArrayList<>();
    List<Parameter> keywordOnly = new ArrayList<>();
    boolean varPositional = false;
    boolean varKeyword = false;
    boolean vague = false;
    for (Parameter parameter : signature.parameters()) {
      switch (parameter.kind()) {
        case POSITIONAL_ONLY, STANDARD -> positional.add(parameter);
        case KEYWORD_ONLY -> keywordOnly.add(parameter);
        case VAR_POSITIONAL -> varPositional = true;
        case VARIADIC -> varPositional |= tails;
        case PARAM_SPEC, ANYTHING -> {
          varPositional |= tails;
          varKeyword |= tails;
        }
        case VAR_KEYWORD -> {
          if (parameter.type() instanceof Type.Keywords dict && dict.fields() != null) {
            keywordOnly.addAll(dict.fields());
            varKeyword = !dict.closed();
          } else {
            varKeyword = true;
            vague = parameter.type() instanceof Type.Keywords;
          }
        }
      }
    }
    return new Slots(positional, varPositional, keywordOnly, varKeyword, vague);
  }

  /** What keywords can and must do in a call with so many positional arguments. */
  record Keywords(Set<String> taken, Set<String> named, Set<String> required, boolean open) {
    boolean allows(String keyword) {
      return named.contains(keyword) || (open && !taken.contains(keyword));
    }
  }

  /** Whether a call with so many positional arguments and no others binds. */
  boolean takesOnly(int count) {
    boolean binds = count <= positional.size() || varPositional;
    for (int i = count; binds && i < positional.size(); i++) {
      binds = positional.get(i).optional();
    }
    for (int i = 0; binds && i < keywordOnly.size(); i++) {
      binds = keywordOnly.get(i).optional();
    }
    return binds;
  }

  /** Null if no call with so many positional arguments binds. */
  @Nullable Keywords after(int count) {
    if (count > positional.size() && !varPositional) {
      return null;
    }
    Keywords keywords = new Keywords(new HashSet<>(), new HashSet<>(), new HashSet<>(), varKeyword);
    for (int i = 0; i < positional.size() + keywordOnly.size(); i++) {
      boolean byPosition = i < positional.size();
      Parameter parameter = byPosition ? positional.get(i) : keywordOnly.get(i - positional.size());
      String keyword = parameter.keyword();
      boolean filled = byPosition && i < count;
      if (keyword != null) {
        (filled ? keywords.taken : keywords.named).add(keyword);
        if (!filled && !parameter.optional()) {
          keywords.required.add(keyword);
        }
      } else if (!filled && !parameter.optional()) {
        return null;
      }
    }
    return keywords;
  }
}
