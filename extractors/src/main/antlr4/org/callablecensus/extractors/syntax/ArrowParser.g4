/*
 * A type that may hold arrows, in any of the syntaxes that "census spell" prints. ArrowRewriter turns
 * the parse tree into Python, so what lies between the arrows is left for PythonParser to judge.
 *
 * A parenthesis whose partner stands before "->" arrives as PARAMETERS_START, "async" arrives as
 * ASYNC only before one, and a comma right after one is DOUBLED. So no choice looks far ahead.
 */
parser grammar ArrowParser;

options { tokenVocab = PythonParser; }

tokens { PARAMETERS_START }

@members {
RewrittenSource text;

private void refuse(Token at, String reason) {
  throw text.error(at, reason);
}
}

whole
  : type EOF
  ;

// "->" binds more loosely than "|", and to the right.
type
  : head ARROW type
  | operand+
    ( head? a=ARROW {refuse($a, "the parameters before an arrow need parentheses");}
    | (PIPE operand*)+ (head? a=ARROW {refuse($a, "an arrow inside a union needs parentheses around it");})?
    )?
  ;
  catch [NoViableAltException e] {refuse(e.getOffendingToken(), "a type is missing here");}

head
  : ASYNC? PARAMETERS_START (parameter (COMMA parameter?)*)? RPAR
  ;

parameter
  : (NAME COLON)? t=type (ASSIGN type)?
  | stars=STAR (NAME COLON STAR?)? t=type
  | stars=DOUBLE_STAR (NAME COLON)? t=type
  | stars=STAR
  | SLASH
  | d=DOUBLED {refuse($d, "a comma needs a parameter before it");}
  ;

operand
  : (LPAR | LBRACK | LBRACE) (item (COMMA item?)*)? (RPAR | RBRACK | RBRACE)
  | ~( LPAR | LBRACK | LBRACE | RPAR | RBRACK | RBRACE | PARAMETERS_START | ASYNC
     | COMMA | DOUBLED | COLON | ASSIGN | ARROW | PIPE | STAR | DOUBLE_STAR | SLASH
     )
  ;

// Between commas in brackets: a type, perhaps unpacked, a keyword argument or a slice.
item
  : type (separator type?)*
  | (separator type?)+
  ;

separator
  : ASSIGN | COLON | STAR | DOUBLE_STAR | SLASH
  ;
