package org.callablecensus.reports.catalogue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.callablecensus.reports.counts.Key;
import org.callablecensus.reports.counts.Measure;
import org.callablecensus.reports.counts.Panel;
import org.callablecensus.reports.document.Cell.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * The definition of one share, or of one share for each of several parts.
 *
 * @param unit the plural noun for what the figure counts
 * @param numerator the ids of the counts to add up, in which <code>{}</code> stands for a part
 * @param partList the list of words that names the parts, unless there are none or the data names
 *     them
 * @param isWhole whether the parts add up to 100%, and so are rounded together
 * @param sinceMethod the first version of the method that records what the figure counts, or 0
 */
public record Figure(
    String key,
    String title,
    String explanation,
    String unit,
    List<String> numerator,
    List<String> denominator,
    @JsonProperty("parts") @Nullable String partList,
    @JsonProperty("whole") boolean isWhole,
    @JsonProperty("since_method") int sinceMethod) {

  public List<Label> labels() {
    return partList == null ? List.of() : Catalogue.words(partList);
  }

  /** The measure of a figure that has no parts. */
  public Measure measure() {
    return measure("");
  }

  public Measure measure(String part) {
    List<List<Key>> whole =
        isWhole ? labels().stream().map(label -> keys(numerator, label.id())).toList() : List.of();
    return new Measure(keys(numerator, part), keys(denominator, part), whole);
  }

  /** The key of the count whose example rows illustrate a part. */
  public Key exampleKey(String part) {
    return measure(part).numerator().get(0);
  }

  public long total(Panel panel) {
    return panel.count(measure().denominator());
  }

  /** False if every repository was counted by a method that is too old for this figure. */
  public boolean isCountedIn(Panel panel) {
    return sinceMethod == 0 || panel.size() == 0 || panel.countedSince(sinceMethod) > 0;
  }

  /** The pooled share of a part. */
  public Fraction fraction(Panel panel, String part) {
    return panel.fraction(measure(part));
  }

  /** The pooled share of a part, with its 95% interval. */
  public Fraction withInterval(Panel panel, String part) {
    return panel.withInterval(measure(part));
  }

  private static List<Key> keys(List<String> ids, String part) {
    return ids.stream().map(id -> Key.parse(id.replace("{}", part))).toList();
  }
}
