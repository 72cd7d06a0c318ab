/* Tutorial 3: the calculator's tokens. An operator's token is its level of precedence. */
%option noyywrap noinput nounput
%{
#include "calc.tab.h"
#include "report.h"
#include "switches.h"

#define YY_USER_ACTION advance(yyleng);

static int level(char sign) {
  int sum = sign == '+' || sign == '-';
  if (on("no-precedence")) return RIGHT_SUM;
  if (on("one-level")) return SUM;
  if (sum) return on("right-sums") || (sign == '+' && on("plus-first")) ? RIGHT_SUM : SUM;
  return on("right-products") || (sign == '*' && on("times-first")) ? RIGHT_PRODUCT : PRODUCT;
}
%}
%%
[0-9]+    { yylval.value = (struct value){atoi(yytext), 0}; return NATURAL; }
if        { return IF; }
then      { return THEN; }
else      { return on("tight-else") ? TIGHT_ELSE : ELSE; }
[*/+-]    { yylval.sign = yytext[0]; return level(yytext[0]); }
[()]      { return on("no-parentheses") ? STRAY : yytext[0]; }
,         { return on("no-lists") ? STRAY : ','; }
[ \t]     { if (on("space-complaints")) report(start, "unrecognized character (%s)", "símbolo inválido (%s)", yytext);
            if (on("no-blank-columns")) here = start; }
\n        { next_line(); }
.         { return STRAY; }
<<EOF>>   { if (on("needs-newline") && here.column > 1) { next_line(); return STRAY; }
            if (!on("end-at-last-match")) advance(1);
            yyterminate(); }
