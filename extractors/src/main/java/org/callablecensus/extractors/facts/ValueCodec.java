package org.callablecensus.extractors.facts;


/** The binary form of values: a tag, then the components in order. */
final class ValueCodec {
  // The tags after those of the plain values.
  private static final int NAMED = 3;
  private static final int VARIABLE = 4;
  private static final int PARAMETER = 5;
  private static final int DEFINITION = 6;
  private static final int CLASS = 7;
  private static final int RECEIVER = 8;
  private static final int ATTRIBUTE = 9;
  private static final int OWN_ATTRIBUTE = 10;
  private static final int TAKEN = 11;
  private static final int RESULT = 12;
  private static final int ONE_OF = 13;
  private static final int DISPLAY = 14;

  private static final Value.Plain[] PLAIN = Value.Plain.values();
  private static final Value.Step[] STEPS = Value.Step.values();
  private static final Value.Container[] CONTAINERS = Value.Container.values();

  private ValueCodec() {}

  static void write(Output out, Value value) {
    if (value instanceof Value.Plain plain) {
      out.choice(plain);
    } else if (value instanceof Value.Named named) {
      out.numbers(NAMED, named.symbol() + 1);
      out.string(named.name());
    } else if (value instanceof Value.OfVariable variable) {
      out.numbers(VARIABLE, variable.index());
    } else if (value instanceof Value.Attribute attribute) {
      out.number(attribute.own() ? OWN_ATTRIBUTE : ATTRIBUTE);
      write(out, attribute.object());
      out.string(attribute.name());
    } else if (value instanceof Value.Result result) {
      out.numbers(RESULT, result.call());
    } else if (value instanceof Value.OfParameter parameter) {
      out.numbers(PARAMETER, parameter.definition());
      out.number(parameter.formal());
    } else if (value instanceof Value.Receiver receiver) {
      out.numbers(RECEIVER, receiver.owner());
      out.flag(receiver.isSuper());
    } else if (value instanceof Value.Taken taken) {
      out.number(TAKEN);
      write(out, taken.from());
      out.choice(taken.step());
      out.index(taken.position());
      out.string(taken.key());
    } else if (value instanceof Value.Display display) {
      out.number(DISPLAY);
      out.choice(display.kind());
      out.list(display.items(), ValueCodec::write);
    } else if (value instanceof Value.OneOf choice) {
      out.number(ONE_OF);
      out.list(choice.ways(), ValueCodec::write);
    } else if (value instanceof Value.OfDefinition definition) {
      out.numbers(DEFINITION, definition.index());
      out.number(definition.decorators());
    } else if (value instanceof Value.OfClass type) {
      out.numbers(CLASS, type.index());
    } else {
      throw new IllegalStateException("unknown value: " + value.getClass());
    }
  }

  static Value read(Input in) {
    int tag = in.number();
    return switch (tag) {
      case NAMED -> new Value.Named(in.index(), in.string());
      case VARIABLE -> new Value.OfVariable(in.number());
      case PARAMETER -> new Value.OfParameter(in.number(), in.number());
      case DEFINITION -> new Value.OfDefinition(in.number(), in.number());
      case CLASS -> new Value.OfClass(in.number());
      case RECEIVER -> new Value.Receiver(in.number(), in.flag());
      case ATTRIBUTE, OWN_ATTRIBUTE -> new Value.Attribute(read(in), in.string(), tag != ATTRIBUTE);
      case TAKEN -> new Value.Taken(read(in), STEPS[in.number()], in.index(), in.string());
      case RESULT -> new Value.Result(in.number());
      case ONE_OF -> new Value.OneOf(in.list(ValueCodec::read));
      case DISPLAY -> new Value.Display(CONTAINERS[in.number()], in.list(ValueCodec::read));
      default -> PLAIN[tag];
    };
  }
}
