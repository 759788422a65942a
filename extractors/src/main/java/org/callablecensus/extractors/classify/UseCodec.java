package org.callablecensus.extractors.classify;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.callablecensus.extractors.facts.Arguments;
import org.callablecensus.extractors.facts.Input;
import org.callablecensus.extractors.facts.Output;
import org.callablecensus.extractors.rows.CallbackKind;
import org.callablecensus.extractors.rows.Category;
import org.callablecensus.extractors.rows.Declared;
import org.callablecensus.extractors.rows.PassedKind;
import org.callablecensus.extractors.rows.Via;
import org.callablecensus.extractors.signatures.Verdict;

/**
 * The binary form of a file's calls and arguments. They wait until the whole snapshot is read, and
 * as objects those of a large one would fill the heap.
 */
final class UseCodec {
  private static final byte[] NONE = {};
  private static final CallbackKind[] CALLBACKS = CallbackKind.values();
  private static final Category[] CATEGORIES = Category.values();
  private static final Declared[] DECLARED = Declared.values();
  private static final PassedKind[] PASSED = PassedKind.values();
  private static final Reach[] REACHES = Reach.values();
  private static final Verdict[] VERDICTS = Verdict.values();
  private static final Via[] VIAS = Via.values();

  private UseCodec() {}

  /** In the order of their places. */
  static byte[] ofSites(List<FileFindings.Site> sites) {
    sites.sort(Comparator.comparing(FileFindings.Site::location));
    return encode(sites, UseCodec::write);
  }

  static byte[] ofPassings(List<FileFindings.Passing> passings) {
    return encode(passings, UseCodec::write);
  }

  static List<FileFindings.Site> sites(byte[] bytes) {
    return decode(bytes, UseCodec::site);
  }

  static List<FileFindings.Passing> passings(byte[] bytes) {
    return decode(bytes, UseCodec::passing);
  }

  private static <T> byte[] encode(List<T> items, BiConsumer<Output, T> writer) {
    if (items.isEmpty()) {
      return NONE;
    }
    Output out = new Output();
    for (T item : out.sized(items)) {
      writer.accept(out, item);
    }
    return out.finish();
  }

  private static <T> List<T> decode(byte[] bytes, Function<Input, T> reader) {
    return bytes.length == 0 ? List.of() : new Input(bytes).list(reader);
  }

  private static void write(Output out, FileFindings.Site site) {
    write(out, site.location());
    write(out, site.owner());
    out.string(site.text());
    out.choice(site.via());
    out.flag(site.byName());
    Arguments arguments = site.arguments();
    out.number(arguments.leading());
    out.number(arguments.trailing());
    out.flag(arguments.star());
    out.sized(arguments.keywords()).forEach(out::string);
    out.flag(arguments.doubleStar());
    out.flag(site.forwards());
    out.choice(site.fits());
    out.flag(site.classy());
    out.choice(site.reach());
  }

  private static FileFindings.Site site(Input in) {
    return new FileFindings.Site(
        location(in),
        callback(in),
        in.string(),
        VIAS[in.number()],
        in.flag(),
        new Arguments(in.number(), in.number(), in.flag(), in.list(Input::string), in.flag()),
        in.flag(),
        VERDICTS[in.number()],
        in.flag(),
        REACHES[in.number()]);
  }

  private static void write(Output out, FileFindings.Passing passing) {
    write(out, passing.location());
    write(out, passing.parameter());
    out.string(passing.name());
    out.flag(passing.argument() != null);
    if (passing.argument() != null) {
      out.string(passing.argument());
    }
    out.choice(passing.kind());
    out.choice(passing.compatible());
    out.choice(passing.reach());
  }

  private static FileFindings.Passing passing(Input in) {
    return new FileFindings.Passing(
        location(in),
        key(in),
        in.string(),
        in.flag() ? in.string() : null,
        PASSED[in.number()],
        VERDICTS[in.number()],
        REACHES[in.number()]);
  }

  private static void write(Output out, Callback callback) {
    write(out, callback.key());
    out.choice(callback.kind());
    out.string(callback.name());
    out.string(callback.function());
    out.choice(callback.declared());
    out.flag(callback.category() != null);
    if (callback.category() != null) {
      out.choice(callback.category());
    }
    out.flag(callback.receiver());
    out.flag(callback.relays());
  }

  private static Callback callback(Input in) {
    return new Callback(
        key(in),
        CALLBACKS[in.number()],
        in.string(),
        in.string(),
        DECLARED[in.number()],
        in.flag() ? CATEGORIES[in.number()] : null,
        in.flag(),
        in.flag());
  }

  private static void write(Output out, Callback.Key key) {
    write(out, key.location());
    out.string(key.steps());
  }

  private static Callback.Key key(Input in) {
    return new Callback.Key(location(in), in.string());
  }

  private static void write(Output out, RowPlace location) {
    out.string(location.path());
    out.flag(location.cell() != null);
    if (location.cell() != null) {
      out.number(location.cell());
    }
    out.number(location.line());
    out.number(location.col());
  }

  private static RowPlace location(Input in) {
    return new RowPlace(in.string(), in.flag() ? in.number() : null, in.number(), in.number());
  }
}
