package org.callablecensus.extractors.wrappers;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.callablecensus.extractors.facts.Call;
import org.callablecensus.extractors.facts.Definition;
import org.callablecensus.extractors.facts.Facts;
import org.callablecensus.extractors.facts.Value;
import org.callablecensus.extractors.facts.WrapperCandidate;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.tree.Param;
import org.jspecify.annotations.Nullable;

/** Works out how a wrapper changes the arguments of one callback, over all its calls of it. */
final class WrapperEffects {
  private final Facts facts;
  private final int index;
  private final Definition wrapper;
  private final boolean runner;
  final Set<WrapperEffect> effects = EnumSet.noneOf(WrapperEffect.class);

  /** The names that it adds, takes or supplies. */
  final Set<String> keywords = new TreeSet<>();

  /** The wrapper's parameters that some call passes on. */
  private final BitSet passed = new BitSet();

  private WrapperEffects(Facts facts, int index, boolean runner) {
    this.facts = facts;
    this.index = index;
    this.wrapper = facts.definitions().get(index);
    this.runner = runner;
  }

  static WrapperEffects of(
      Facts facts, WrapperCandidate wrapper, boolean runner, List<Call> calls) {
    WrapperEffects reading = new WrapperEffects(facts, wrapper.definition(), runner);
    reading.effects.addAll(wrapper.changes());
    reading.keywords.addAll(wrapper.keywords());
    calls.forEach(reading::addCall);
    reading.addParameters();
    return reading;
  }

  /** The *args or **kwargs that an argument passes on as such; else null. */
  static Value.@Nullable OfParameter spread(Facts facts, Call.Argument argument) {
    Value.OfParameter slot = argument.stars() == 0 ? null : facts.parameterOf(argument.value());
    Param.Kind own = argument.stars() == 1 ? Param.Kind.VAR_POSITIONAL : Param.Kind.VAR_KEYWORD;
    return slot != null
            && facts.definitions().get(slot.definition()).formals().get(slot.formal()).kind() == own
        ? slot
        : null;
  }

  private void addCall(Call call) {
    boolean afterStar = false;
    for (Call.Argument argument : call.arguments()) {
      Value.OfParameter slot =
          argument.stars() > 0 ? spread(facts, argument) : facts.parameterOf(argument.value());
      int formal = slot != null && slot.definition() == index ? slot.formal() : -1;
      if (formal >= 0) {
        passed.set(formal);
      }
      boolean positional = argument.isPositional() || argument.stars() == 1;
      if ((afterStar && positional) || (argument.stars() > 0 && formal < 0)) {
        effects.add(WrapperEffect.REWRITES);
      }
      afterStar |= argument.stars() == 1;
      if (argument.stars() == 0) {
        addArgument(argument.keyword(), formal);
      }
    }
  }

  private void addArgument(@Nullable String keyword, int formal) {
    boolean leading = formal >= 0 && isLeading(formal);
    boolean byName =
        (formal >= 0 && kind(formal) == Param.Kind.KEYWORD_ONLY)
            || (leading && wrapper.formals().get(formal).name().equals(keyword));
    if (byName) {
      effects.add(WrapperEffect.TAKES_KEYWORD);
      keywords.add(wrapper.formals().get(formal).name());
    } else if (leading) {
      effects.add(WrapperEffect.TAKES_POSITIONAL);
    }
    if (keyword == null && !leading) {
      effects.add(WrapperEffect.SUPPLIES_POSITIONAL);
    } else if (keyword != null && !byName) {
      effects.add(WrapperEffect.SUPPLIES_KEYWORD);
      keywords.add(keyword);
    }
  }

  private void addParameters() {
    boolean args = false;
    boolean kwargs = false;
    for (int i = 0; i < wrapper.formals().size(); i++) {
      if (passed.get(i)) {
        args |= kind(i) == Param.Kind.VAR_POSITIONAL;
        kwargs |= kind(i) == Param.Kind.VAR_KEYWORD;
      } else if (isLeading(i)) {
        effects.add(WrapperEffect.ADDS_POSITIONAL);
      } else if (kind(i) == Param.Kind.KEYWORD_ONLY) {
        effects.add(WrapperEffect.ADDS_KEYWORD);
        keywords.add(wrapper.formals().get(i).name());
      }
    }
    if (args != kwargs) {
      effects.add(args ? WrapperEffect.ARGS_ONLY : WrapperEffect.KWARGS_ONLY);
    }
  }

  private boolean isLeading(int formal) {
    return !runner && kind(formal).isPositional() && (formal > 0 || wrapper.receiver() == null);
  }

  private Param.Kind kind(int formal) {
    return wrapper.formals().get(formal).kind();
  }
}
