package org.callablecensus.extractors.wrappers;

import static org.callablecensus.extractors.rows.WrapperEffect.ADDS_KEYWORD;
import static org.callablecensus.extractors.rows.WrapperEffect.ARGS_ONLY;
import static org.callablecensus.extractors.rows.WrapperEffect.KWARGS_ONLY;
import static org.callablecensus.extractors.rows.WrapperEffect.REWRITES;
import static org.callablecensus.extractors.rows.WrapperEffect.SUPPLIES_KEYWORD;
import static org.callablecensus.extractors.rows.WrapperEffect.TAKES_KEYWORD;

import java.util.List;
import java.util.Set;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.rows.Form;
import org.callablecensus.extractors.rows.WrapperEffect;
import org.callablecensus.extractors.rows.WrapperNeeds;
import org.callablecensus.extractors.rows.WrapperRole;
import org.callablecensus.extractors.rows.WrapperRow;
import org.callablecensus.extractors.rows.WrapperSignature;
import org.jspecify.annotations.Nullable;

/**
 * A function that passes its *args or **kwargs on to a callback, as its own file shows it.
 *
 * @param call its first call that passes its own arguments on to the callback
 * @param decorator the function whose parameter the callback is, or the class whose field it is;
 *     else null
 */
public record Wrapper(
    RowPlace location,
    RowPlace call,
    String function,
    Callback.Key callback,
    @Nullable RowPlace decorator,
    WrapperRole role,
    @Nullable WrapperSignature signature,
    boolean hasWraps,
    Set<WrapperEffect> effects,
    @Nullable Form callbackForm,
    @Nullable Form resultForm,
    @Nullable String silenced,
    List<String> keywords) {

  /** Whether it passes **kwargs on, and adds, takes or supplies a keyword. */
  public boolean changesKeywords() {
    return !effects.contains(ARGS_ONLY) && (effects.contains(ADDS_KEYWORD) || passesKeyword());
  }

  private boolean passesKeyword() {
    return effects.contains(SUPPLIES_KEYWORD) || effects.contains(TAKES_KEYWORD);
  }

  private WrapperNeeds needs() {
    if (effects.contains(REWRITES)) {
      return WrapperNeeds.MORE;
    } else if (effects.contains(KWARGS_ONLY) || passesKeyword() || changesKeywords()) {
      return WrapperNeeds.KEYWORDS;
    } else if (effects.contains(ARGS_ONLY)) {
      return WrapperNeeds.VARIADIC;
    }
    return effects.isEmpty() ? WrapperNeeds.PARAMSPEC : WrapperNeeds.CONCATENATE;
  }

  public WrapperRow row(String name, String callbackId, int applied) {
    return new WrapperRow(
        location.path(),
        location.line(),
        location.col(),
        function,
        name,
        callbackId,
        role,
        signature,
        hasWraps,
        applied,
        effects.stream().sorted().toList(),
        needs(),
        location.cell(),
        callbackForm,
        resultForm,
        silenced,
        keywords);
  }
}
