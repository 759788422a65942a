/*
 * Python 2.7 to 3.15 in one grammar, which accepts a little more than any one version does.
 *
 * One token decides every choice, so the generated parser is plain switches and never predicts.
 * Where a choice needs more, "soft" looks ahead and gives the next token another type. No parse
 * tree is built: the actions build ours, from $ctx.from, where a rule starts, to end().
 *
 * "x (COMMA x?)*" is a list that may end with a comma. It has no gaps, because a second comma or
 * semicolon in a row is a DOUBLED token, which no rule takes.
 */
parser grammar PythonParser;

options { superClass = TreeBuilder; contextSuperClass = RuleSpan; }

@header {
import org.callablecensus.extractors.tree.*;
}

tokens {
  NAME, NUMBER, STRING, FORMAT_START, FIELD_START, FIELD_END, FORMAT_END, NEWLINE, INDENT, DEDENT,
  LPAR, RPAR, LBRACK, RBRACK, LBRACE, RBRACE, COMMA, COLON, SEMI, DOT, ELLIPSIS, BACKQUOTE,
  ARROW, ASSIGN, WALRUS, AUGMENTED, STAR, DOUBLE_STAR, SLASH, AT, PIPE, PLUS, MINUS, TILDE, OPERATOR,

  // The keywords, from AND to YIELD. Each is its name in lower case.
  AND, AS, ASSERT, ASYNC, AWAIT, BREAK, CLASS, CONTINUE, DEF, DEL, ELIF, ELSE, EXCEPT, FINALLY, FOR,
  FROM, GLOBAL, IF, IMPORT, IN, IS, LAMBDA, NOT, OR, PASS, RAISE, RETURN, TRY, WHILE, WITH, YIELD,

  // What SoftKeywords makes of a name, a parenthesis or a backquote.
  MATCH, CASE, TYPE, LAZY, NONLOCAL, PRINT, KEYWORD, ITEMS_START, CLOSING_BACKQUOTE,

  // What no rule takes. The tokenizer's MISTAKE is reported only if the parser gets that far.
  DOUBLED, MISTAKE
}

// Entry rules.

file returns [List<Stmt> v = new ArrayList<>()]
  : statement[$v]* EOF
  ;

typeExpression returns [Expr v]
  : e=expressions EOF {$v = $e.v;}
  ;

signatureComment returns [List<Expr> v = new ArrayList<>()]
  : LPAR (commentedType[$v] (COMMA commentedType[$v]?)*)? RPAR
    ARROW e=expression {$v.add($e.v);} EOF
  ;

commentedType[List<Expr> out]
  : (STAR | DOUBLE_STAR)? e=expression {$out.add($e.v);}
  ;

// Compound statements. Each adds its parts to the enclosing list, and notes its branches and loops
// in the file's ControlFlow.

statement[List<Stmt> out]
  @init {soft.atStatement(); fork = $ctx.from;}
  : line[$out]
  | IF guarded[$out] (ELIF guarded[$out])* (ELSE branch[$out])?
  | WHILE guarded[$out] {flow.addLoop($ctx.from, end());} (ELSE branch[$out])?
  | TRY branch[$out] {flow.dropDeadEndsFrom($ctx.from);}
    handler[$out]* (ELSE branch[$out])? (FINALLY branch[$out])?
  | matchStatement[$out]
  | (decorated[$out] | classDefinition[$out, List.of()]) {goesOn();}
  | (function[$out, List.of(), false] | forLoop[$out]) {goesOn();}
  | with[$out]
  | ASYNC ((function[$out, List.of(), true] | forLoop[$out]) {goesOn();} | with[$out])
  ;

suite[List<Stmt> out] locals [int outerFork]
  @init {$outerFork = fork;}
  : (line[$out] | NEWLINE INDENT statement[$out]+ DEDENT) {fork = $outerFork;}
  ;

branch[List<Stmt> out] locals [int outer, int firstCall]
  : COLON {$outer = branch; $firstCall = calls;} {branch = end();} suite[$out]
    {endBranch($firstCall);} {branch = $outer;}
  ;

guarded[List<Stmt> out]
  : e=expression {evaluate($out, $e.v);} branch[$out]
  ;

// "except*" reads as a starred expression.
handler[List<Stmt> out]
  : EXCEPT
    ( e=expressions {evaluate($out, $e.v);}
      (AS t=target {$out.add(new Stmt.Catch($t.v, $e.v));} | {catchAfterComma($out, $e.v);})
    )?
    branch[$out]
  ;

forLoop[List<Stmt> out] locals [List<Stmt> body = new ArrayList<>()]
  : FOR t=targets IN e=expressions {evaluate($out, $e.v);} COLON {annotate($out, List.of($t.v));}
    suite[$body] {$out.add(new Stmt.Loop($t.v, $e.v, end()));} {$out.addAll($body);}
    {flow.addLoop($e.v.end(), end());}
    (ELSE branch[$out])?
  ;

with[List<Stmt> out] locals [List<Expr> bound = new ArrayList<>()]
  : WITH {soft.atWithItems();} (ITEMS_START withItems[$out, $bound] RPAR | withItems[$out, $bound])
    COLON {annotate($out, $bound);} suite[$out]
  ;

withItems[List<Stmt> out, List<Expr> bound]
  : withItem[$out, $bound] (COMMA withItem[$out, $bound]?)*
  ;

withItem[List<Stmt> out, List<Expr> bound]
  : e=expression {evaluate($out, $e.v);}
    (AS t=target {$bound.add($t.v);} {$out.add(new Stmt.Enter($t.v, $e.v));})?
  ;

// Simple statements.

line[List<Stmt> out]
  : simple[$out] (SEMI simple[$out]?)* NEWLINE
  ;

simple[List<Stmt> out]
  @init {soft.atSimpleStatement(); goesOn();}
  : assignment[$out]
  | PASS
  | (BREAK | CONTINUE) {exits = true;}
  | RETURN {exits = true; returns = true;} (e=expressions {$out.add(new Stmt.Return($e.v));})?
  | RAISE {exits = true;}
    (e=expressions {evaluate($out, $e.v);} (FROM c=expression {evaluate($out, $c.v);})?)?
  | ASSERT e=expressions {evaluate($out, $e.v);}
  | PRINT e=expressions {evaluate($out, $e.v);} {python2 = true;}
  | DEL e=expressions {$out.add(new Stmt.Delete($e.v));}
  | GLOBAL declared[$out, true] (COMMA declared[$out, true])*
  | NONLOCAL declared[$out, false] (COMMA declared[$out, false])*
  | LAZY? (IMPORT importedModule[$out] (COMMA importedModule[$out])* | importFrom[$out])
  | TYPE n=name p=typeParameters ASSIGN c=expression {$out.add(new Stmt.TypeAlias($n.v, $p.v, $c.v));}
  ;

assignment[List<Stmt> out] locals [List<Expr> assigned, Expr given]
  : e=value
    ( ASSIGN r=value {$assigned = listOf($e.v);} (ASSIGN {$assigned.add($r.v);} r=value)*
      {$out.add(new Stmt.Assign($assigned, typeComment(), $r.v));}
    | COLON a=expression (ASSIGN r=value {$given = $r.v;})?
      {$out.add(new Stmt.Assign(List.of($e.v), $a.v, $given));}
    | AUGMENTED r=value {$out.add(new Stmt.Augment($e.v, $r.v));}
    | {evaluate($out, $e.v);}
    )
  ;

declared[List<Stmt> out, boolean global]
  : n=name {$out.add(new Stmt.Declare($n.v.id(), $global));}
  ;

importedModule[List<Stmt> out] locals [String alias]
  : m=dottedName (AS n=name {$alias = $n.v.id();})? {$out.add(new Stmt.Import($m.v, $alias));}
  ;

importFrom[List<Stmt> out] locals [int level, String module = ""]
  : FROM (DOT {$level++;} | ELLIPSIS {$level += 3;})* (m=dottedName {$module = $m.v;})? IMPORT
    ( STAR {$out.add(new Stmt.ImportFrom($level, $module, "*", "*"));}
    | LPAR importedNames[$out, $level, $module] RPAR
    | importedNames[$out, $level, $module]
    )
  ;

importedNames[List<Stmt> out, int level, String module]
  : importedName[$out, $level, $module] (COMMA importedName[$out, $level, $module]?)*
  ;

importedName[List<Stmt> out, int level, String module]
  : n=name (AS name)? {$out.add(new Stmt.ImportFrom($level, $module, $n.v.id(), feed.lastName().id()));}
  ;

dottedName returns [String v] locals [List<String> parts]
  : n=name {$parts = listOf($n.v.id());} (DOT n=name {$parts.add($n.v.id());})*
    {$v = String.join(".", $parts);}
  ;

// Definitions.

decorated[List<Stmt> out] locals [List<Expr> decorators = new ArrayList<>(2)]
  : (AT e=expression NEWLINE {$decorators.add($e.v);})+
    ( classDefinition[$out, $decorators]
    | function[$out, $decorators, false]
    | ASYNC function[$out, $decorators, true]
    )
  ;

classDefinition[List<Stmt> out, List<Expr> decorators]
    locals [List<Argument> bases = List.of(), List<Stmt> body = new ArrayList<>()]
  : CLASS n=name t=typeParameters (a=arguments {$bases = $a.v;})? COLON suite[$body]
    {$out.add(new Stmt.ClassDef($ctx.from, $n.v.id(), branch, $decorators, $t.v, $bases, $body));}
  ;

// The comment that gives a def's signature may lie in its body, so it is looked for last.
function[List<Stmt> out, List<Expr> decorators, boolean async]
    locals [Expr result, int colon, Header header, List<Stmt> body = new ArrayList<>()]
  : DEF {soft.enterFunction($async);} n=name t=typeParameters p=parameters
    (ARROW r=expression {$result = $r.v;})? COLON {$colon = end();} suite[$body]
    {soft.leaveFunction($async);} {$header = feed.tokenizer.typeComments.header($p.v.params, $result, $colon);}
    {$out.add(new Stmt.FunctionDef($n.v, $async, branch, $decorators, $t.v, $header, $body));}
  ;

parameters returns [ParameterListBuilder v = new ParameterListBuilder()]
  : LPAR (parameter[$v] (COMMA {$v.annotate(typeComment());} parameter[$v]?)*)? RPAR
  ;

parameter[ParameterListBuilder ps]
  : parameterName[$ps] typeAndDefault[$ps]
  | STAR {$ps.star();} (n=name {$ps.add(Param.Kind.VAR_POSITIONAL, $n.v);} typeAndDefault[$ps])?
  | SLASH {$ps.slash();}
  ;

lambdaParameter[ParameterListBuilder ps]
  : parameterName[$ps] defaultValue[$ps]?
  | STAR {$ps.star();} (n=name {$ps.add(Param.Kind.VAR_POSITIONAL, $n.v);} defaultValue[$ps]?)?
  | SLASH {$ps.slash();}
  ;

// Python 2 unpacks a parameter in parentheses.
parameterName[ParameterListBuilder ps]
  : n=name {$ps.plain($n.v);}
  | DOUBLE_STAR n=name {$ps.add(Param.Kind.VAR_KEYWORD, $n.v);}
  | LPAR t=targets RPAR {$ps.plain($t.v);}
  ;

typeAndDefault[ParameterListBuilder ps]
  : (COLON a=starred {$ps.annotate($a.v);})? defaultValue[$ps]? {$ps.annotate(typeComment());}
  ;

defaultValue[ParameterListBuilder ps]
  : ASSIGN e=nested {$ps.setDefault($e.v);}
  ;

typeParameters returns [List<TypeParam> v = List.of()]
  : (LBRACK {$v = new ArrayList<>();} typeParameter[$v] (COMMA typeParameter[$v]?)* RBRACK)?
  ;

typeParameter[List<TypeParam> out] locals [int stars, Expr bound, Expr fallback]
  : (STAR {$stars = 1;} | DOUBLE_STAR {$stars = 2;})? n=name
    (COLON b=expression {$bound = $b.v;})? (ASSIGN d=starred {$fallback = $d.v;})?
    {$out.add(new TypeParam($n.v.id(), $stars, $bound, $fallback));}
  ;

// Patterns, as the expressions that Stmt.Case lists. What captures nothing is an empty Other.

matchStatement[List<Stmt> out]
  : MATCH e=expressions {evaluate($out, $e.v);} COLON NEWLINE
    INDENT {soft.atCase();} (matchCase[$out, $e.v] {soft.atCase();})+ DEDENT
  ;

matchCase[List<Stmt> out, Expr subject]
  : CASE p=patterns {$out.add(new Stmt.Case($p.v, $subject));} (IF guarded[$out] | branch[$out])
  ;

patterns returns [Expr v] locals [List<Expr> items]
  : p=pattern {$v = $p.v;}
    ({$items = listOf($v);} (COMMA (p=pattern {$items.add($p.v);})?)+ {$v = tuple($v.start(), $items);})?
  ;

pattern returns [Expr v] locals [List<Expr> choices]
  : a=alternative {$v = $a.v;}
    ( {$choices = listOf($v);} (PIPE a=alternative {$choices.add($a.v);})+
      {$v = new Expr.Choice($ctx.from, end(), $choices, List.of());}
    )?
    (AS n=name {$v = new Expr.Walrus($ctx.from, end(), $n.v, $v);})?
  ;

alternative returns [Expr v] locals [List<Expr> items = new ArrayList<>()]
  : d=namedPattern {$v = $d.v;}
  | (STAR | DOUBLE_STAR) n=name {$v = new Expr.Starred($ctx.from, end(), capture($n.v));}
  | LPAR (s=patterns {$v = $s.v;} | {$v = other($ctx.from, List.of());}) RPAR
  | LBRACK (p=pattern {$items.add($p.v);} (COMMA (p=pattern {$items.add($p.v);})?)*)? RBRACK
    {$v = tuple($ctx.from, $items);}
  | LBRACE (entryPattern[$items] (COMMA entryPattern[$items]?)*)? RBRACE
    {$v = new Expr.Braces($ctx.from, end(), $items, true);}
  | (strings | (PLUS | MINUS)? NUMBER ((PLUS | MINUS) NUMBER)?) {$v = other($ctx.from, List.of());}
  ;

namedPattern returns [Expr v] locals [List<Argument> given = new ArrayList<>()]
  : n=name {$v = $n.v;} (DOT n=name {$v = new Expr.Attribute($ctx.from, end(), $v, $n.v);})*
    ( LPAR (argumentPattern[$given] (COMMA argumentPattern[$given]?)*)? RPAR
      {$v = new Expr.Call($ctx.from, end(), $v, $given, -1);}
    | {$v = capture($v);}
    )
  ;

argumentPattern[List<Argument> out] locals [String keyword]
  @init {soft.atArgumentPattern();}
  : (KEYWORD {$keyword = feed.lastName().id();} ASSIGN)? p=pattern
    {$out.add(new Argument($ctx.from, 0, $keyword, $p.v));}
  ;

// A key captures nothing, so only the value is kept.
entryPattern[List<Expr> out]
  : p=pattern (COLON p=pattern)? {$out.add($p.v);}
  ;

// Expressions.

value returns [Expr v]
  : e=expressions {$v = $e.v;}
  | y=yielded {$v = $y.v;}
  ;

yielded returns [Expr v] locals [Expr operand]
  : YIELD
    ( FROM e=expressions {$v = new Expr.Yield($ctx.from, end(), $e.v, true);}
    | (e=expressions {$operand = $e.v;})? {$v = new Expr.Yield($ctx.from, end(), $operand, false);}
    )
  ;

// One expression, or a tuple with no parentheses.
expressions returns [Expr v]
  : e=starred {$v = $e.v;} (m=moreItems[$v] {$v = tuple($ctx.from, $m.v);})?
  ;

moreItems[Expr first] returns [List<Expr> v]
  : {$v = listOf($first);} (COMMA (e=starred {$v.add($e.v);})?)+
  ;

// What a "for" binds, which ends before "in".
targets returns [Expr v] locals [List<Expr> items]
  : t=target {$v = $t.v;}
    ({$items = listOf($v);} (COMMA (t=target {$items.add($t.v);})?)+ {$v = tuple($ctx.from, $items);})?
  ;

target returns [Expr v]
  : p=primary {$v = $p.v;}
  | STAR p=primary {$v = new Expr.Starred($ctx.from, end(), $p.v);}
  ;

starred returns [Expr v]
  : e=expression {$v = $e.v;}
  | STAR e=expression {$v = new Expr.Starred($ctx.from, end(), $e.v);}
  ;

expression returns [Expr v] locals [int firstCall, int elseCall]
  @init {$firstCall = calls;}
  : c=chain {$v = $c.v;}
    ( IF {flow.addBranch($ctx.from, $firstCall, calls, false);}
      t=chain ELSE {$elseCall = calls;} e=nested {flow.addBranch($ctx.from, $elseCall, calls, false);}
      {$v = new Expr.Choice($ctx.from, end(), List.of($v, $e.v), List.of($t.v));}
    | WALRUS e=nested {$v = new Expr.Walrus($v.start(), end(), requireName($v, ":="), $e.v);}
    )?
  | p=lambdaParameters e=nested {$v = new Expr.Lambda($ctx.from, end(), $p.v.params, $e.v);}
  ;

// Brackets have a limit of their own; this bounds what nests without them.
nested returns [Expr v]
  : {descend();} e=expression {ascend();} {$v = $e.v;}
  ;

// Where a following "if" belongs to a comprehension.
unconditional returns [Expr v]
  : c=chain {$v = $c.v;}
  | p=lambdaParameters {descend();} e=unconditional {ascend();}
    {$v = new Expr.Lambda($ctx.from, end(), $p.v.params, $e.v);}
  ;

lambdaParameters returns [ParameterListBuilder v = new ParameterListBuilder()]
  : LAMBDA (lambdaParameter[$v] (COMMA lambdaParameter[$v]?)*)? COLON
  ;

// Operators have no precedence here: OperatorChain knows the little of it that matters.
chain returns [Expr v] locals [OperatorChain row]
  : (p=primary {$v = $p.v;} | u=unary {$v = $u.v;})
    ( {$row = new OperatorChain();}
      ( (OR | AND | PIPE | PLUS | MINUS | STAR | DOUBLE_STAR | SLASH | AT | OPERATOR | IN | IS | NOT IN)
        {$row.add($v, feed.lastType);} (p=primary {$v = $p.v;} | u=unary {$v = $u.v;})
      )+
      {$v = $row.endWith($v, $ctx.from, end());}
    )?
  ;

unary returns [Expr v] locals [boolean onlyAwait = true]
  : (AWAIT | (NOT | PLUS | MINUS | TILDE) {$onlyAwait = false;})+ p=primary
    {$v = prefixed($ctx.from, $p.v, $onlyAwait);}
  ;

primary returns [Expr v] locals [int trailers]
  : ( NAME {$v = feed.lastName();}
    | NUMBER {$v = new Expr.Numeral($ctx.from, end());}
    | ELLIPSIS {$v = new Expr.Dots($ctx.from, end());}
    | s=strings {$v = $s.v;}
    | b=bracketed {$v = $b.v;}
    )
    ( ( DOT NAME {$v = new Expr.Attribute($ctx.from, end(), $v, feed.lastName());}
      | a=arguments {$v = new Expr.Call($ctx.from, end(), $v, $a.v, calls++);}
      | i=subscript {$v = new Expr.Subscript($ctx.from, end(), $v, $i.v);}
      )
      {checkTrailers(++$trailers);}
    )*
  ;

name returns [Expr.Name v]
  : (NAME | AWAIT) {$v = feed.lastName();}
  ;

strings returns [Expr v] locals [List<Expr> fields]
  : ( STRING
    | FORMAT_START {$fields = $fields == null ? new ArrayList<>() : $fields;}
      (FIELD_START g=group FIELD_END {$fields.add($g.v);})* FORMAT_END
    )+
    {$v = $fields == null ? new Expr.Str($ctx.from, end()) : other($ctx.from, $fields);}
  ;

// Displays.

bracketed returns [Expr v] locals [List<Expr> items = List.of()]
  : LPAR (g=group {$v = $g.v;})? RPAR {$v = parenthesized($ctx.from, $v);}
  | LBRACK
    ( e=starred
      (c=comprehension[$e.v, false] {$v = $c.v;} | m=moreItems[$e.v] {$items = $m.v;} | {$items = List.of($e.v);})
    )?
    RBRACK {$v = display($v, new Expr.ListOf($ctx.from, end(), $items));}
  | b=braces {$v = $b.v;}
  | BACKQUOTE n=nested (m=moreItems[$n.v] {$items = $m.v;} | {$items = List.of($n.v);}) CLOSING_BACKQUOTE
    {$v = other($ctx.from, $items);} {python2 = true;}
  ;

// What may stand between parentheses, or in a replacement field.
group returns [Expr v]
  : e=starred {$v = $e.v;}
    (c=comprehension[$v, false] {$v = $c.v;} | m=moreItems[$v] {$v = tuple($ctx.from, $m.v);})?
  | y=yielded {$v = $y.v;}
  ;

braces returns [Expr v] locals [List<Expr> items = new ArrayList<>(), boolean dict = true]
  : LBRACE
    ( e=entry {$items.add($e.v);} {$dict = $e.ofDict;}
      ( c=comprehension[$e.v, $dict] {$v = $c.v;}
      | (COMMA (e=entry {$items.add($e.v);} {$dict |= $e.ofDict;})?)*
      )
    )?
    RBRACE {$v = display($v, new Expr.Braces($ctx.from, end(), $items, $dict));}
  ;

entry returns [Expr v, boolean ofDict = true]
  : k=starred (COLON e=expression {$v = tuple($ctx.from, List.of($k.v, $e.v));} | {$v = $k.v;} {$ofDict = false;})
  | DOUBLE_STAR e=expression {$v = new Expr.Starred($ctx.from, end(), $e.v);}
  ;

comprehension[Expr result, boolean dict] returns [Expr v]
    locals [List<Expr.Clause> clauses = new ArrayList<>(2), List<Expr> conditions = new ArrayList<>(2)]
  : ( ASYNC? FOR t=targets IN i=iterable {$clauses.add(new Expr.Clause($t.v, $i.v));}
      (IF e=unconditional {$conditions.add($e.v);})*
    )+
    {$v = new Expr.Comprehension($result.start(), end(), $clauses, $conditions, $result, $dict);}
  ;

// Python 2 allows a tuple with no parentheses here.
iterable returns [Expr v] locals [List<Expr> items]
  : e=unconditional {$v = $e.v;}
    ({$items = listOf($v);} (COMMA (e=unconditional {$items.add($e.v);})?)+ {$v = tuple($v.start(), $items);})?
  ;

// Calls and subscripts.

arguments returns [List<Argument> v = List.of()]
  : LPAR
    ( a=argument
      ( c=comprehension[$a.v.value(), false] {$v = List.of(Argument.positional($c.v));}
      | {$v = listOf($a.v);} (COMMA (a=argument {$v.add($a.v);})?)*
      )
    )?
    RPAR
  ;

argument returns [Argument v] locals [String keyword]
  : e=expression (ASSIGN {$keyword = requireName($e.v, "=").id();} e=expression)?
    {$v = new Argument($ctx.from, 0, $keyword, $e.v);}
  | STAR e=expression {$v = new Argument($ctx.from, 1, null, $e.v);}
  | DOUBLE_STAR e=expression {$v = new Argument($ctx.from, 2, null, $e.v);}
  ;

subscript returns [List<Expr> v]
  : LBRACK i=index {$v = listOf($i.v);} (COMMA (i=index {$v.add($i.v);})?)* RBRACK
  ;

index returns [Expr v]
  : e=starred {$v = $e.v;} (s=slice[$ctx.from, listOf($v)] {$v = $s.v;})?
  | s=slice[$ctx.from, new ArrayList<>(2)] {$v = $s.v;}
  ;

slice[int origin, List<Expr> bounds] returns [Expr v]
  : COLON (e=expression {$bounds.add($e.v);})? (COLON (e=expression {$bounds.add($e.v);})?)?
    {$v = new Expr.Slice($origin, end(), $bounds);}
  ;
