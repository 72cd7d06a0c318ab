/*
 * The tokens of Petit. The longest match wins, and the earlier rule wins a tie.
 *
 * The lexer only classifies text. Comments and mistakes come out as tokens too, and whoever reads
 * them decides what to skip, print or report. Positions are offsets: JFlex's own %line and %column
 * do not count as the language does.
 */
package petit.compiler.syntax;

import static petit.compiler.syntax.TokenKind.*;

%%

%class Lexer
%final
%unicode
%char
%buffer 4096
%function next
%type TokenKind

%eofval{
  return END;
%eofval}

%{
  /** How far the last token starts from the first character read. */
  int offset() {
    return (int) yychar;
  }
%}

Letter      = [A-Za-z]
Digit       = [0-9]
Space       = [ \t\r\n]
OtherSpace  = [\p{Zs}\u000B\f\u0085\u2028\u2029\u180E\u200B-\u200D\u2060\uFEFF]

/* U+FFFD stands for a byte that is not UTF-8. A string must not have one. */
Plain       = [^\"\\\r\n\uFFFD]
InString    = [^\"\\\r\n]
Escape      = \\ [fnrt\\\"]
AnyEscape   = \\ [^\r\n]
NoCommentEnd = !([^]* "*/" [^]*)

%%

"integer"                        { return INTEGER; }
"double"                         { return DOUBLE; }
"if"                             { return IF; }
"then"                           { return THEN; }
"else"                           { return ELSE; }

{Letter} ({Letter} | {Digit})*   { return IDENTIFIER; }
{Digit}+                         { return NATURAL; }
{Digit}* "." {Digit}+            { return DECIMAL; }

"("                              { return OPEN; }
")"                              { return CLOSE; }
"="                              { return EQUALS; }
","                              { return COMMA; }
[-+*/]                           { return OPERATOR; }

\" ({Plain} | {Escape})* \"      { return STRING; }
\" ({InString} | {AnyEscape})* \"  { return BAD_STRING; }
\" ({InString} | {AnyEscape})* \\? { return OPEN_STRING; }

"/*" ~"*/"                       { return COMMENT; }
"/*" {NoCommentEnd}              { return OPEN_COMMENT; }

{Space}+                         { /* only separates tokens */ }
{OtherSpace}                     { return UNUSUAL_SPACE; }

[^]                              { return BAD_CHARACTER; }
