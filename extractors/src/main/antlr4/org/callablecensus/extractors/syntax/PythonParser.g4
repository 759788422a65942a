/*
 * Python 2.7 to 3.15 in one grammar.
 *
 * One token decides every choice, so the generated parser is plain switches and never predicts.
 * SoftKeywords settles what needs more lookahead. The grammar accepts a little more than CPython
 * does, operator chains are flat, and since control flow decides nothing here, a compound
 * statement just adds its parts to the enclosing list.
 */
parser grammar PythonParser;

options { superClass = TreeBuilder; }

@header {
import org.callablecensus.extractors.tree.*;
}

tokens {
  NAME, NUMBER, STRING, NEWLINE, INDENT, DEDENT,
  FORMAT_START, FIELD_START, FIELD_END, FORMAT_END,
  LPAR, RPAR, LBRACK, RBRACK, LBRACE, RBRACE, ITEMS_START, REPR_START, REPR_END,
  COMMA, COLON, SEMI, DOT, ELLIPSIS, ARROW, ASSIGN, WALRUS, AUGMENTED,
  STAR, DOUBLE_STAR, SLASH, AT, PIPE, SIGN, TILDE, OPERATOR,
  AND, OR, NOT, IN, IS, IF, ELSE, FOR, ASYNC, AWAIT, LAMBDA, YIELD, FROM, AS,
  ELIF, WHILE, TRY, EXCEPT, FINALLY, WITH, DEF, CLASS, MATCH, CASE,
  RETURN, RAISE, ASSERT, DEL, PASS, JUMP, IMPORT, GLOBAL, NONLOCAL, TYPE, LAZY, PRINT
}

// Entry rules.

file returns [List<Stmt> v = new ArrayList<>()]
  : statement[$v]* EOF
  ;

typeExpression returns [Expr v]
  : e=expressions EOF {$v = $e.v;}
  ;

signatureComment returns [List<Expr> v = new ArrayList<>()]
  : LPAR (commentedType[$v] (COMMA commentedType[$v]?)*)? RPAR ARROW commentedType[$v] EOF
  ;

commentedType[List<Expr> out]
  : (STAR | DOUBLE_STAR)? e=expression {$out.add($e.v);}
  ;

// Statements.

statement[List<Stmt> out]
  : line[$out]
  | IF guarded[$out] (ELIF guarded[$out])* (ELSE block[$out])?
  | WHILE guarded[$out] (ELSE block[$out])?
  | TRY block[$out] handler[$out]* (ELSE block[$out])? (FINALLY block[$out])?
  | MATCH e=expressions {evaluate($out, $e.v);} COLON NEWLINE INDENT matchCase[$out]+ DEDENT
  | decorated[$out]
  | classDefinition[$out, List.of()]
  | a=ASYNC? (function[$out, List.of(), $a != null] | forLoop[$out] | with[$out])
  ;

block[List<Stmt> out] returns [Lexeme colon]
  : COLON {$colon = last();} (line[$out] | NEWLINE INDENT statement[$out]+ DEDENT)
  ;

guarded[List<Stmt> out]
  : e=expression {evaluate($out, $e.v);} block[$out]
  ;

// "except*" reads as a starred expression.
handler[List<Stmt> out]
  : EXCEPT (e=expressions {caught($out, $e.v);} (AS t=target {bind($out, $t.v);})?)? block[$out]
  ;

forLoop[List<Stmt> out]
  : FOR t=targets IN e=expressions {evaluate($out, $e.v); bindAtColon($out, List.of($t.v));}
    block[$out] (ELSE block[$out])?
  ;

with[List<Stmt> out] locals [List<Expr> bound = new ArrayList<>()]
  : WITH (ITEMS_START withItems[$out, $bound] RPAR | withItems[$out, $bound])
    {bindAtColon($out, $bound);} block[$out]
  ;

withItems[List<Stmt> out, List<Expr> bound]
  : withItem[$out, $bound] (COMMA withItem[$out, $bound]?)*
  ;

withItem[List<Stmt> out, List<Expr> bound]
  : e=expression {evaluate($out, $e.v);} (AS t=target {$bound.add($t.v);})?
  ;

line[List<Stmt> out]
  : simple[$out] (SEMI simple[$out]?)* NEWLINE
  ;

simple[List<Stmt> out]
  : assignment[$out]
  | PASS
  | JUMP
  | RETURN (e=expressions {evaluate($out, $e.v);})?
  | (ASSERT | PRINT) e=expressions {evaluate($out, $e.v);}
  | RAISE (e=expressions {evaluate($out, $e.v);} (FROM c=expression {evaluate($out, $c.v);})?)?
  | DEL e=expressions {bind($out, $e.v);}
  | k=(GLOBAL | NONLOCAL) NAME {declare($out, $k);} (COMMA NAME {declare($out, $k);})*
  | LAZY? (IMPORT importedModule[$out] (COMMA importedModule[$out])* | importFrom[$out])
  | TYPE n=name p=typeParameters ASSIGN c=expression {$out.add(new Stmt.TypeAlias($n.v, $p.v, $c.v));}
  ;

assignment[List<Stmt> out] locals [List<Expr> parts, Expr assigned]
  : e=value
    ( {$parts = listOf($e.v);} (ASSIGN r=value {$parts.add($r.v);})+ {assign($out, $parts);}
    | COLON a=expression (ASSIGN r=value {$assigned = $r.v;})?
      {$out.add(new Stmt.Assign(List.of($e.v), $a.v, $assigned));}
    | AUGMENTED r=value {$out.add(new Stmt.Augment($e.v, $r.v));}
    | {evaluate($out, $e.v);}
    )
  ;

importedModule[List<Stmt> out]
  : m=dottedName (AS a=NAME)? {$out.add(new Stmt.Import($m.v.toString(), nameOf($a)));}
  ;

importFrom[List<Stmt> out] locals [int level, String module = ""]
  : FROM (DOT {$level++;} | ELLIPSIS {$level += 3;})* (m=dottedName {$module = $m.v.toString();})?
    IMPORT
    ( STAR {$out.add(new Stmt.ImportFrom($level, $module, "*", "*"));}
    | LPAR importedNames[$out, $level, $module] RPAR
    | importedNames[$out, $level, $module]
    )
  ;

importedNames[List<Stmt> out, int level, String module]
  : importedName[$out, $level, $module] (COMMA importedName[$out, $level, $module]?)*
  ;

importedName[List<Stmt> out, int level, String module]
  : n=name (AS NAME)? {$out.add(new Stmt.ImportFrom($level, $module, $n.v.id(), last().name()));}
  ;

dottedName returns [StringBuilder v]
  : NAME {$v = new StringBuilder(last().name());} (DOT NAME {$v.append('.').append(last().name());})*
  ;

// Definitions.

decorated[List<Stmt> out] locals [List<Expr> decorators = new ArrayList<>()]
  : (AT e=expression NEWLINE {$decorators.add($e.v);})+
    (classDefinition[$out, $decorators] | a=ASYNC? function[$out, $decorators, $a != null])
  ;

classDefinition[List<Stmt> out, List<Expr> decorators]
    locals [List<Argument> bases = List.of(), List<Stmt> body = new ArrayList<>()]
  : CLASS n=name t=typeParameters (a=arguments {$bases = $a.v;})? block[$body]
    {$out.add(new Stmt.ClassDef(at($start), $n.v.id(), $decorators, $t.v, $bases, $body));}
  ;

function[List<Stmt> out, List<Expr> decorators, boolean async]
    locals [ParameterList ps = new ParameterList(), Expr result, List<Stmt> body = new ArrayList<>()]
  : DEF n=name t=typeParameters
    LPAR (parameter[$ps] (COMMA {$ps.comment(typeComment(last()));} parameter[$ps]?)*)? RPAR
    (ARROW r=expression {$result = $r.v;})? b=block[$body]
    {$out.add(new Stmt.FunctionDef(
        $n.v.id(), $async, $decorators, $t.v, header($ps, $result, $b.colon), $body));}
  ;

parameter[ParameterList ps]
  : parameterName[$ps] (COLON a=starred {$ps.annotate($a.v);})?
    (ASSIGN d=expression {$ps.setDefault($d.v);})? {$ps.comment(typeComment(last()));}
  ;

lambdaParameters returns [ParameterList v = new ParameterList()]
  : LAMBDA (lambdaParameter[$v] (COMMA lambdaParameter[$v]?)*)? COLON
  ;

lambdaParameter[ParameterList ps]
  : parameterName[$ps] (ASSIGN d=expression {$ps.setDefault($d.v);})?
  ;

parameterName[ParameterList ps]
  : n=name {$ps.plain($n.v);}
  | SLASH {$ps.slash();}
  | STAR {$ps.star();} (n=name {$ps.varPositional($n.v);})?
  | DOUBLE_STAR n=name {$ps.varKeyword($n.v);}
  | LPAR t=targets RPAR {$ps.unpacked($t.v);}
  ;

typeParameters returns [List<TypeParam> v = List.of()]
  : (LBRACK {$v = new ArrayList<>();} typeParameter[$v] (COMMA typeParameter[$v]?)* RBRACK)?
  ;

typeParameter[List<TypeParam> out] locals [int stars, Expr bound, Expr fallback]
  : (STAR {$stars = 1;} | DOUBLE_STAR {$stars = 2;})? n=name
    (COLON b=expression {$bound = $b.v;})? (ASSIGN d=starred {$fallback = $d.v;})?
    {$out.add(new TypeParam($n.v.id(), $stars, $bound, $fallback));}
  ;

// Patterns. They call nothing, so only the names that they capture matter.

matchCase[List<Stmt> out]
  : CASE pattern[$out] (COMMA pattern[$out]?)* (IF guarded[$out] | block[$out])
  ;

pattern[List<Stmt> out]
  : alternative[$out] (PIPE alternative[$out])* (AS n=name {bind($out, $n.v);})?
  ;

alternative[List<Stmt> out]
  : (STAR | DOUBLE_STAR) n=name {bind($out, $n.v);}
  | n=name {capture($out, $n.v);} (DOT NAME)* (LPAR subpatterns[$out] RPAR)?
  | SIGN? NUMBER (SIGN NUMBER)?
  | strings
  | LPAR subpatterns[$out] RPAR
  | LBRACK subpatterns[$out] RBRACK
  | LBRACE subpatterns[$out] RBRACE
  ;

subpatterns[List<Stmt> out]
  : (subpattern[$out] (COMMA subpattern[$out]?)*)?
  ;

subpattern[List<Stmt> out]
  : pattern[$out] ((ASSIGN | COLON) pattern[$out])?
  ;

// Expressions.

value returns [Expr v]
  : e=expressions {$v = $e.v;}
  | y=yielded {$v = $y.v;}
  ;

yielded returns [Expr v] locals [List<Expr> parts = new ArrayList<>()]
  : YIELD (FROM? e=expressions {$parts.add($e.v);})? {$v = other($start, $parts);}
  ;

expressions returns [Expr v] locals [List<Expr> items]
  : e=starred {$v = $e.v;}
    ({$items = listOf($v);} (COMMA (e=starred {$items.add($e.v);})?)+ {$v = tuple($start, $items);})?
  ;

targets returns [Expr v] locals [List<Expr> items]
  : t=target {$v = $t.v;}
    ({$items = listOf($v);} (COMMA (t=target {$items.add($t.v);})?)+ {$v = tuple($start, $items);})?
  ;

target returns [Expr v]
  : p=primary {$v = $p.v;}
  | STAR p=primary {$v = new Expr.Starred(at($start), end(), $p.v);}
  ;

starred returns [Expr v]
  : e=expression {$v = $e.v;}
  | STAR e=expression {$v = new Expr.Starred(at($start), end(), $e.v);}
  ;

expression returns [Expr v]
  @init {descend();}
  : ( c=chain {$v = $c.v;}
      ( IF t=chain ELSE e=expression
        {$v = new Expr.Choice(at($start), end(), List.of($v, $e.v), List.of($t.v));}
      | WALRUS e=expression {$v = walrus($v, $e.v);}
      )?
    | p=lambdaParameters e=expression {$v = lambda($start, $p.v, $e.v);}
    )
    {ascend();}
  ;

// Where a following "if" belongs to a comprehension.
unconditional returns [Expr v]
  @init {descend();}
  : (c=chain {$v = $c.v;} | p=lambdaParameters e=unconditional {$v = lambda($start, $p.v, $e.v);})
    {ascend();}
  ;

chain returns [Expr v] locals [OperatorChain operands]
  : (p=primary {$v = $p.v;} | u=unary {$v = $u.v;})
    ( {$operands = new OperatorChain($v);}
      ( (OR | AND | PIPE | SIGN | STAR | DOUBLE_STAR | SLASH | AT | OPERATOR | IN | IS | NOT IN)
        {$operands.operator(last().getType());}
        (p=primary {$operands.add($p.v);} | u=unary {$operands.add($u.v);})
      )+
      {$v = $operands.build(at($start), end());}
    )?
  ;

unary returns [Expr v]
  : (NOT | SIGN | TILDE | AWAIT)+ p=primary {$v = other($start, List.of($p.v));}
  ;

primary returns [Expr v] locals [int trailers]
  : ( NAME {$v = lastName();}
    | NUMBER {$v = other($start, List.of());}
    | ELLIPSIS {$v = new Expr.Dots(at($start), end());}
    | s=strings {$v = $s.v;}
    | b=bracketed {$v = $b.v;}
    )
    ( ( DOT NAME {$v = new Expr.Attribute(at($start), end(), $v, lastName());}
      | a=arguments {$v = new Expr.Call(at($start), end(), $v, $a.v);}
      | i=subscript {$v = new Expr.Subscript(at($start), end(), $v, $i.v);}
      )
      {checkTrailers(++$trailers);}
    )*
  ;

name returns [Expr.Name v]
  : NAME {$v = lastName();}
  ;

strings returns [Expr v] locals [List<Expr> fields]
  : ( STRING
    | FORMAT_START {if ($fields == null) $fields = new ArrayList<>();}
      (FIELD_START g=group FIELD_END {$fields.add($g.v);})* FORMAT_END
    )+
    {$v = $fields == null ? new Expr.Str(at($start), end()) : other($start, $fields);}
  ;

bracketed returns [Expr v] locals [List<Expr> items = new ArrayList<>(), Expr whole]
  : LPAR (g=group {$whole = $g.v;})? RPAR {$v = parenthesized($start, $whole);}
  | LBRACK
    ( e=starred {$items.add($e.v);}
      (c=comprehension[$items] {$whole = $c.v;} | (COMMA (e=starred {$items.add($e.v);})?)*)
    )?
    RBRACK {$v = display($start, $whole, new Expr.ListOf(at($start), end(), $items));}
  | LBRACE
    (entry[$items] (c=comprehension[$items] {$whole = $c.v;} | (COMMA entry[$items]?)*))?
    RBRACE {$v = display($start, $whole, new Expr.Braces(at($start), end(), $items));}
  | REPR_START r=expressions REPR_END {$v = other($start, List.of($r.v));}
  ;

// What may stand between parentheses, or in a replacement field.
group returns [Expr v] locals [List<Expr> items]
  : e=starred {$v = $e.v;}
    ( c=comprehension[List.of($v)] {$v = $c.v;}
    | {$items = listOf($v);} (COMMA (e=starred {$items.add($e.v);})?)+ {$v = tuple($start, $items);}
    )?
  | y=yielded {$v = $y.v;}
  ;

entry[List<Expr> out] locals [Expr item]
  : k=starred {$item = $k.v;} (COLON e=expression {$item = tuple($start, List.of($item, $e.v));})?
    {$out.add($item);}
  | DOUBLE_STAR e=expression {$out.add($e.v);}
  ;

comprehension[List<Expr> results] returns [Expr v]
    locals [List<Expr> bound = new ArrayList<>(), List<Expr> parts = new ArrayList<>()]
  : ( ASYNC? FOR t=targets IN e=unconditional {$bound.add($t.v); $parts.add($e.v);}
      (COMMA (e=unconditional {$parts.add($e.v);})?)*
      (IF e=unconditional {$parts.add($e.v);})*
    )+
    {$v = comprehended($results, $bound, $parts);}
  ;

arguments returns [List<Argument> v = List.of()]
  : LPAR
    ( a=argument {$v = listOf($a.v);}
      ( c=comprehension[List.of($a.v.value())] {$v = List.of(Argument.positional($c.v));}
      | (COMMA (a=argument {$v.add($a.v);})?)*
      )
    )?
    RPAR
  ;

argument returns [Argument v]
  : e=expression
    (ASSIGN r=expression {$v = keyword($e.v, $r.v);} | {$v = new Argument(at($start), 0, null, $e.v);})
  | STAR e=expression {$v = new Argument(at($start), 1, null, $e.v);}
  | DOUBLE_STAR e=expression {$v = new Argument(at($start), 2, null, $e.v);}
  ;

subscript returns [List<Expr> v]
  : LBRACK i=index {$v = listOf($i.v);} (COMMA (i=index {$v.add($i.v);})?)* RBRACK
  ;

index returns [Expr v]
  : e=starred {$v = $e.v;} (s=slice[listOf($v)] {$v = other($start, $s.v);})?
  | s=slice[new ArrayList<>()] {$v = other($start, $s.v);}
  ;

slice[List<Expr> bounds] returns [List<Expr> v]
  : COLON (e=expression {$bounds.add($e.v);})? (COLON (e=expression {$bounds.add($e.v);})?)?
    {$v = $bounds;}
  ;
