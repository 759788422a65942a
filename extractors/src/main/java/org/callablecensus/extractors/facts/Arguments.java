package org.callablecensus.extractors.facts;

import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.rows.Shape;

/**
 * The shape of a call.
 *
 * @param leading positional arguments before any starred one
 * @param trailing positional arguments after a starred one
 * @param star it has a {@code *args}
 * @param doubleStar it has a {@code **kwargs}
 */
public record Arguments(
    int leading, int trailing, boolean star, List<String> keywords, boolean doubleStar) {

  public static Arguments of(List<Call.Argument> args) {
    int leading = 0;
    int trailing = 0;
    boolean star = false;
    boolean doubleStar = false;
    List<String> keywords = new ArrayList<>();
    for (Call.Argument arg : args) {
      star |= arg.stars() == 1;
      doubleStar |= arg.stars() == 2;
      if (arg.keyword() != null) {
        keywords.add(arg.keyword());
      } else if (arg.stars() == 0 && star) {
        trailing++;
      } else if (arg.stars() == 0) {
        leading++;
      }
    }
    return new Arguments(leading, trailing, star, List.copyOf(keywords), doubleStar);
  }

  public Arguments withLeading(int count) {
    return new Arguments(count, trailing, star, keywords, doubleStar);
  }

  public int positional() {
    return leading + trailing;
  }

  public Shape shape() {
    if (!keywords.isEmpty()) {
      return Shape.NAMED;
    } else if (star) {
      return doubleStar ? Shape.ARGS_KWARGS : Shape.ARGS;
    }
    return doubleStar ? Shape.KWARGS : Shape.POSITIONAL;
  }
}
