package org.callablecensus.extractors;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.callablecensus.extractors.proposals.ArrowProposal;
import org.callablecensus.extractors.proposals.ArrowTemplate;
import org.callablecensus.extractors.proposals.Proposal;
import org.callablecensus.extractors.proposals.Proposals;
import org.callablecensus.extractors.rows.Feature;
import org.jspecify.annotations.Nullable;

/**
 * A user's own arrow syntax, to be spelled beside the built-in ones.
 *
 * @param like the arrow proposal that says what it can spell, and how parameters are written
 * @param template text with {parameters}, {returns} and perhaps {async}
 * @param cannot the features that it leaves out, named as in the protocols table
 */
public record CustomProposal(
    String name, @Nullable String description, String like, String template, List<String> cannot)
    implements Serializable {

  /** One component is wrong. The message ends a sentence that starts with its name. */
  public static final class InvalidComponent extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public final String component;

    private InvalidComponent(String component, String message) {
      super(message);
      this.component = component;
    }
  }

  /** Throws {@link InvalidComponent} for the first that is wrong. */
  public CustomProposal {
    if (!name.matches("[a-z][a-z0-9_]{0,39}")) {
      throw new InvalidComponent(
          "name", "must be a small letter and up to 39 more small letters, digits and underscores");
    } else if (Speller.proposals().contains(name)) {
      throw new InvalidComponent("name", "is that of a built-in proposal");
    }
    cannot = List.copyOf(cannot);
    build(name, like, template, cannot);
  }

  /** The built-in proposals, and then these. */
  static List<Proposal> afterBuiltIn(List<CustomProposal> custom) {
    Stream<Proposal> built = custom.stream().map(p -> build(p.name, p.like, p.template, p.cannot));
    return Stream.concat(Proposals.ALL.stream(), built).toList();
  }

  private static Proposal build(String name, String like, String template, List<String> cannot) {
    List<ArrowProposal> arrows = Proposals.ARROWS;
    ArrowProposal base = choose("like", like, arrows, arrows.stream().map(Proposal::name));
    Set<Feature> leftOut = EnumSet.noneOf(Feature.class);
    List<Feature> all = List.of(Feature.values());
    for (String feature : cannot) {
      leftOut.add(
          choose("cannot", feature, all, all.stream().map(f -> f.name().toLowerCase(Locale.ROOT))));
    }
    try {
      return base.variant(name, new ArrowTemplate(template), leftOut);
    } catch (IllegalArgumentException e) {
      throw new InvalidComponent("template", String.valueOf(e.getMessage()));
    }
  }

  private static <T> T choose(
      String component, String given, List<T> choices, Stream<String> named) {
    List<String> names = named.toList();
    if (!names.contains(given)) {
      throw new InvalidComponent(
          component, "has '%s'; choose from %s".formatted(given, String.join(", ", names)));
    }
    return choices.get(names.indexOf(given));
  }
}
