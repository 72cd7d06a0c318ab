/* Tutorials 4 to 6: Petit's tokens. An operator's token is its level of precedence. */
%option noyywrap noinput nounput
%{
#include "petit.tab.h"
#include "switches.h"

#define YY_USER_ACTION advance(yyleng);

static int token(int kind, enum category category) {
  yylval.node = node(category, NULL, NULL);
  if (category == Identifier || category == Natural || category == Decimal)
    yylval.node->token = strndup(yytext, on("name-buffer") ? 31 : (size_t)yyleng);
  return kind;
}

static int sum(void) { return on("right-sums") ? RIGHT_SUM : SUM; }
static int product(void) { return on("one-level") ? SUM : PRODUCT; }
%}
%x COMMENT
%%
integer               { return token(TYPE, Integer); }
double                { return token(TYPE, on("double-as-integer") ? Integer : Double); }
if                    { return token(IF, If); }
then                  { return THEN; }
else                  { return on("tight-else") ? TIGHT_ELSE : ELSE; }
[A-Za-z][A-Za-z0-9]*  { return token(IDENTIFIER, Identifier); }
[0-9]+                { return token(NUMBER, Natural); }
[0-9]*"."[0-9]+       { return token(NUMBER, on("decimal-as-natural") ? Natural : Decimal); }
"+"                   { return token(sum(), Add); }
"-"                   { return token(sum(), Sub); }
"*"                   { return token(product(), Mul); }
"/"                   { return token(product(), on("div-as-mul") ? Mul : Div); }
[()=,]                { return yytext[0]; }
"/*"                  { if (on("no-comments")) return STRAY;
                        BEGIN(COMMENT); }
<COMMENT>"*/"         { BEGIN(INITIAL); }
<COMMENT>.            { }
<*>\n                 { next_line(); }
[ \t\r]               { }
.                     { if (!on("skip-strays")) return STRAY;
                        report(start, "unrecognized character (%s)", "símbolo inválido (%s)", yytext); }
