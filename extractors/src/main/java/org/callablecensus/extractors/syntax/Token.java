package org.callablecensus.extractors.syntax;

/** The types of tokens. They are ints, since the tokenizer fills arrays with them. */
final class Token {
  // What can start an expression.
  static final int NAME = 0;

  /** Before Python 3.7 this and the next could be names. */
  static final int ASYNC = 1;

  static final int AWAIT = 2;
  static final int NUMBER = 3;
  static final int STRING = 4;
  static final int FORMAT_START = 5;
  static final int ELLIPSIS = 6;
  static final int LPAR = 7;
  static final int LBRACK = 8;
  static final int LBRACE = 9;
  static final int BACKQUOTE = 10;
  static final int LAMBDA = 11;
  static final int TILDE = 12;

  // What can start an expression, and also stand between two.
  static final int NOT = 13;
  static final int PLUS = 14;
  static final int MINUS = 15;
  static final int STAR = 16;

  // The other binary operators.
  static final int DOUBLE_STAR = 17;
  static final int SLASH = 18;
  static final int AT = 19;
  static final int PIPE = 20;
  static final int OPERATOR = 21;
  static final int AND = 22;
  static final int OR = 23;
  static final int IN = 24;
  static final int IS = 25;

  // Punctuation and layout.
  static final int RPAR = 26;
  static final int RBRACK = 27;
  static final int RBRACE = 28;
  static final int COMMA = 29;
  static final int COLON = 30;
  static final int SEMI = 31;
  static final int DOT = 32;
  static final int ARROW = 33;
  static final int ASSIGN = 34;
  static final int WALRUS = 35;
  static final int AUGMENTED = 36;
  static final int FIELD_START = 37;
  static final int FIELD_END = 38;
  static final int FORMAT_END = 39;
  static final int NEWLINE = 40;
  static final int INDENT = 41;
  static final int DEDENT = 42;
  static final int EOF = 43;

  /** Where the tokenizer met a mistake. It stands for one only if the parser gets that far. */
  static final int MISTAKE = 44;

  // The other keywords.
  static final int AS = 45;
  static final int ASSERT = 46;
  static final int CLASS = 47;
  static final int DEF = 48;
  static final int DEL = 49;
  static final int ELIF = 50;
  static final int ELSE = 51;
  static final int EXCEPT = 52;
  static final int FINALLY = 53;
  static final int FOR = 54;
  static final int FROM = 55;
  static final int GLOBAL = 56;
  static final int IF = 57;
  static final int IMPORT = 58;

  /** A statement of one word: pass, break or continue. */
  static final int WORD = 59;

  static final int RAISE = 60;
  static final int RETURN = 61;
  static final int TRY = 62;
  static final int WHILE = 63;
  static final int WITH = 64;
  static final int YIELD = 65;

  static final int COUNT = 66;

  private Token() {}

  static boolean isName(int type) {
    return type <= AWAIT;
  }

  /** A starred expression counts. */
  static boolean startsExpression(int type) {
    return type <= STAR;
  }

  static boolean isOperator(int type) {
    return type >= NOT && type <= IS;
  }

  static int ofWord(String word) {
    return switch (word) {
      case "and" -> AND;
      case "as" -> AS;
      case "assert" -> ASSERT;
      case "async" -> ASYNC;
      case "await" -> AWAIT;
      case "break", "continue", "pass" -> WORD;
      case "class" -> CLASS;
      case "def" -> DEF;
      case "del" -> DEL;
      case "elif" -> ELIF;
      case "else" -> ELSE;
      case "except" -> EXCEPT;
      case "finally" -> FINALLY;
      case "for" -> FOR;
      case "from" -> FROM;
      case "global" -> GLOBAL;
      case "if" -> IF;
      case "import" -> IMPORT;
      case "in" -> IN;
      case "is" -> IS;
      case "lambda" -> LAMBDA;
      case "not" -> NOT;
      case "or" -> OR;
      case "raise" -> RAISE;
      case "return" -> RETURN;
      case "try" -> TRY;
      case "while" -> WHILE;
      case "with" -> WITH;
      case "yield" -> YIELD;
      default -> NAME;
    };
  }
}
