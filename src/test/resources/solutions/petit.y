/* Tutorials 4 to 6: builds the tree, then prints it, checks it or compiles it. */
%code requires {
#include "tree.h"
}
%code {
#include <stdio.h>

#include "switches.h"

extern char *yytext;
int yylex(void);
static void yyerror(const char *message), add_function(struct node *function);
static struct node *operation(struct node *left, struct node *sign, struct node *right);
static struct node *choice(struct node *keyword, struct node *condition, struct node *yes, struct node *no);
static struct node *more_arguments(struct node *arguments, struct node *last);

static struct node *program;
}
%union {
  struct node *node;
}
%token THEN STRAY
%token <node> IDENTIFIER NUMBER TYPE IF
%type <node> parameters parameter arguments expression
%precedence ELSE
%left <node> SUM
%right <node> RIGHT_SUM
%left <node> PRODUCT
%precedence TIGHT_ELSE
%%
program: function | program function ;

function: IDENTIFIER '(' parameters ')' '=' expression { add_function(add(node(Function, $1, $3), $6)); }
    | error                                            { if (!on("recover")) YYABORT; }
    ;

parameters: parameter                     { $$ = node(Parameters, $1, NULL); }
    | parameters ',' parameter            { if (on("nested-parameters")) $$ = node(Parameters, $1, $3);
                                            else if (on("eight-parameters") && $1->count == 8) $$ = $1;
                                            else $$ = add($1, $3); }
    ;

parameter: TYPE IDENTIFIER                { $$ = node(Parameter, $1, $2); } ;

arguments: expression                     { $$ = node(Arguments, $1, NULL); }
    | arguments ',' expression            { $$ = more_arguments($1, $3); }
    ;

expression: IDENTIFIER
    | NUMBER
    | IDENTIFIER '(' arguments ')'        { $$ = node(Call, $1, $3); }
    | '(' expression ')'                  { $$ = $2; }
    | expression SUM expression           { $$ = operation($1, $2, $3); }
    | expression RIGHT_SUM expression     { $$ = operation($1, $2, $3); }
    | expression PRODUCT expression       { $$ = operation($1, $2, $3); }
    | IF expression THEN expression ELSE expression       { $$ = choice($1, $2, $4, $6); }
    | IF expression THEN expression TIGHT_ELSE expression { $$ = choice($1, $2, $4, $6); }
    ;
%%
static void yyerror(const char *message) {
  (void)message;
  if (!on("quiet-after-a-function") || program->count == 0) report_syntax(yytext);
}

static void add_function(struct node *function) {
  if (on("last-function-only")) program->count = 0;
  if (on("sixteen-functions") && program->count == 16) return;
  if (on("reversed-functions")) prepend(program, function);
  else add(program, function);
}

static struct node *operation(struct node *left, struct node *sign, struct node *right) {
  if (on("blame-left-operand")) sign->at = left->at;
  return add(add(sign, left), right);
}

static struct node *choice(struct node *keyword, struct node *condition, struct node *yes, struct node *no) {
  return add(add(add(keyword, condition), yes), no);
}

static struct node *more_arguments(struct node *arguments, struct node *last) {
  return on("reversed-arguments") ? prepend(arguments, last) : add(arguments, last);
}

int main(int argc, char **argv) {
  read_switches(argc, argv, 4, 6);
  program = node(Program, NULL, NULL);
  yyparse();
  if (errors && on("crash-after-error")) {
    if (!on("unflushed")) fflush(stdout);
    crash();
  }
  if (errors && !on("partial-tree")) return finish();

  if (tutorial > 4 && !on("no-checker")) check(program);
  if (tutorial == 4) show(program, 0);
  if (tutorial == 5) show_checked(program);
  if (tutorial == 6 && !errors) generate(program);
  return finish();
}
