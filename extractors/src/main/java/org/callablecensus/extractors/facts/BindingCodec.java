package org.callablecensus.extractors.facts;

/** The binary form of bindings: a tag, then the components in order. */
final class BindingCodec {
  private enum Tag {
    UNKNOWN,
    IMPORT,
    FROM,
    VALUE,
    DEFINITION,
    CLASS,
    TYPE_PARAMETER
  }

  private static final Tag[] TAGS = Tag.values();

  private BindingCodec() {}

  static void write(Output out, Binding binding) {
    if (binding instanceof Binding.Import module) {
      out.choice(Tag.IMPORT);
      out.string(module.module());
    } else if (binding instanceof Binding.From from) {
      out.choice(Tag.FROM);
      out.number(from.level());
      out.string(from.module());
      out.string(from.name());
    } else if (binding instanceof Binding.Assigned value) {
      out.choice(Tag.VALUE);
      TermCodec.write(out, value.term());
      out.flag(value.alias());
      out.numbers(value.typeParams());
    } else if (binding instanceof Binding.OfDefinition definition) {
      out.choice(Tag.DEFINITION);
      out.number(definition.index());
    } else if (binding instanceof Binding.OfClass owner) {
      out.choice(Tag.CLASS);
      out.number(owner.index());
    } else if (binding instanceof Binding.TypeParameter parameter) {
      out.choice(Tag.TYPE_PARAMETER);
      out.number(parameter.stars());
      out.optional(parameter.bound(), TermCodec::write);
      out.optional(parameter.fallback(), TermCodec::write);
    } else if (binding instanceof Binding.Unknown) {
      out.choice(Tag.UNKNOWN);
    } else {
      throw new IllegalStateException("unknown binding: " + binding.getClass());
    }
  }

  static Binding read(Input in) {
    return switch (TAGS[in.number()]) {
      case IMPORT -> new Binding.Import(in.string());
      case FROM -> new Binding.From(in.number(), in.string(), in.string());
      case VALUE -> new Binding.Assigned(TermCodec.read(in), in.flag(), in.list(Input::number));
      case DEFINITION -> new Binding.OfDefinition(in.number());
      case CLASS -> new Binding.OfClass(in.number());
      case TYPE_PARAMETER ->
          new Binding.TypeParameter(
              in.number(), in.optional(TermCodec::read), in.optional(TermCodec::read));
      case UNKNOWN -> Binding.UNKNOWN;
    };
  }
}
