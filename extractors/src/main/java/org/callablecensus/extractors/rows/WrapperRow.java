package org.callablecensus.extractors.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of the wrappers table. There is one for each function and callback, where the function
 * passes its own *args or **kwargs on to a call of that callback.
 */
public record WrapperRow(
    String path,
    int line,
    int col,
    String function,
    String name,
    String callbackId,
    WrapperRole role,
    @Nullable WrapperSignature signature,
    boolean hasWraps,
    int applied,
    List<WrapperEffect> effects,
    WrapperNeeds needs,
    @Nullable Integer cell,
    @Nullable Form callbackForm,
    @Nullable Form resultForm,
    @Nullable String silenced,
    @Nullable List<String> keywords)
    implements Row {
  /** A row with only the columns of method 3. */
  public WrapperRow(
      String path,
      int line,
      int col,
      String function,
      String name,
      String callbackId,
      WrapperRole role,
      @Nullable WrapperSignature signature,
      boolean hasWraps,
      int applied,
      List<WrapperEffect> effects,
      WrapperNeeds needs,
      @Nullable Integer cell,
      @Nullable Form callbackForm,
      @Nullable Form resultForm) {
    this(
        path,
        line,
        col,
        function,
        name,
        callbackId,
        role,
        signature,
        hasWraps,
        applied,
        effects,
        needs,
        cell,
        callbackForm,
        resultForm,
        null,
        null);
  }
}
