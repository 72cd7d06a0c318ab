/* Tutorial 3: a calculator for lists of integer expressions. */
%code requires {
/* A division by zero is an error only once it reaches the top, so a branch not taken does no harm. */
struct value {
  int number, undefined;
};
}
%code {
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "report.h"
#include "switches.h"

extern char *yytext;
int yylex(void);
static void yyerror(const char *message), result(struct value value);
static struct value apply(struct value left, char sign, struct value right);
static struct value choose(struct value condition, struct value yes, struct value no);
}
%union {
  struct value value;
  char sign;
}
%token IF THEN STRAY
%token <value> NATURAL
%type <value> expression
%precedence ELSE
%left <sign> SUM
%right <sign> RIGHT_SUM
%left <sign> PRODUCT
%right <sign> RIGHT_PRODUCT
%precedence TIGHT_ELSE
%%
list: item | list ',' item ;

item: expression                                          { result($1); }
    | error                                               { if (!on("recover")) YYABORT; }
    ;

expression: NATURAL
    | '(' expression ')'                                  { $$ = $2; }
    | expression SUM expression                           { $$ = apply($1, $2, $3); }
    | expression RIGHT_SUM expression                     { $$ = apply($1, $2, $3); }
    | expression PRODUCT expression                       { $$ = apply($1, $2, $3); }
    | expression RIGHT_PRODUCT expression                 { $$ = apply($1, $2, $3); }
    | IF expression THEN expression ELSE expression       { $$ = choose($2, $4, $6); }
    | IF expression THEN expression TIGHT_ELSE expression { $$ = choose($2, $4, $6); }
    ;
%%
static int *held, count, printed;

static void yyerror(const char *message) {
  (void)message;
  report_syntax(yytext);
}

static struct value apply(struct value left, char sign, struct value right) {
  long long a = left.number, b = right.number;
  if (sign == '/' && b == 0) {
    if (on("both-branches")) raise(SIGFPE);
    return (struct value){0, 1};
  }
  long long number = sign == '+' ? a + b : sign == '-' ? a - b : sign == '*' ? a * b : a / b;
  return (struct value){(int)number, left.undefined || right.undefined};
}

static struct value choose(struct value condition, struct value yes, struct value no) {
  if (condition.undefined) return condition;
  if (on("positive-is-true")) return condition.number > 0 ? yes : no;
  if (on("one-is-true")) return condition.number == 1 ? yes : no;
  return condition.number ? yes : no;
}

static const char *separator(void) {
  return on("commas") ? ", " : on("bare-commas") ? "," : on("spaces") ? " " : NULL;
}

static void print(int number) {
  if (separator()) printf("%s%d", printed++ ? separator() : "", number);
  else printf("%d\n", number);
}

static void result(struct value value) {
  if (value.undefined) {
    report(start, "division by %s", "divisão por %s", "zero");
  } else if (on("print-at-end") || on("reversed-list") || on("ten-values")) {
    held = realloc(held, (size_t)(count + 1) * sizeof *held);
    held[count++] = value.number;
  } else {
    print(value.number);
  }
}

int main(int argc, char **argv) {
  read_switches(argc, argv, 3, 3);
  if (yyparse() != 0) count = 0;
  if (on("ten-values") && count > 10) count = 10;
  for (int i = 0; i < count; i++) print(held[on("reversed-list") ? count - 1 - i : i]);
  if (printed && !on("no-last-newline")) putchar('\n');
  return finish();
}
