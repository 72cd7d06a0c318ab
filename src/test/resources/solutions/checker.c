/* Tutorial 5: checks names, calls and types. An expression without a type fits any other. */
#include <stdio.h>
#include <string.h>

#include "switches.h"
#include "tree.h"

/* A table is a node whose children are declarations: Function nodes or Parameter nodes. */
static struct node functions, locals, all_parameters;
static struct node *current;

static struct node *name_of(const struct node *declaration) {
  return declaration->child[declaration->category == Parameter];
}

static int same(const char *a, const char *b) {
  if (on("prefix-match")) return strncmp(a, b, strlen(a)) == 0;
  return (on("eight-letter-names") ? strncmp(a, b, 8) : strcmp(a, b)) == 0;
}

static struct node *find(const struct node *table, const struct node *name) {
  for (int i = 0; i < table->count; i++)
    if (same(name_of(table->child[i])->token, name->token)) return table->child[i];
  return NULL;
}

static enum type type_of(const struct node *declaration) {
  if (declaration->category == Parameter)
    return declaration->child[0]->category == Double ? DOUBLE_TYPE : INTEGER_TYPE;
  return declaration->child[2]->type;
}

static void complain(const struct node *where, const char *english, const char *portuguese) {
  static const char *const signs[] = {[If] = "if", [Add] = "+", [Sub] = "-", [Mul] = "*", [Div] = "/"};
  struct place at = on("position-at-end") ? here : on("position-of-function") ? current->at : where->at;
  if (!where->token && on("unplaced-type-errors")) at.line = 0;
  report(at, english, portuguese, where->token ? where->token : signs[where->category]);
}

static void duplicate(const struct node *name) {
  complain(name, "Identifier %s already declared", "identificador %s repetido");
}

static void mismatch(const struct node *operation) {
  complain(operation, "Incompatible types in %s", "tipos incompatíveis em %s");
}

static enum type join(const struct node *operation, enum type a, enum type b) {
  if (a == b) return a;
  if (!a || !b) return a ? a : b;
  if (on("promote")) return DOUBLE_TYPE;
  if (on("mixed-division") && operation->category == Div) return DOUBLE_TYPE;
  if (on("one-way-mismatch") && a == DOUBLE_TYPE) return a;
  mismatch(operation);
  return NO_TYPE;
}

static enum type variable(const struct node *name) {
  const struct node *found = find(&locals, name);
  if (!found && on("foreign-parameters")) found = find(&all_parameters, name);
  if (!found && on("function-as-variable")) found = find(&functions, name);
  if (found) return on("integer-variables") ? INTEGER_TYPE : type_of(found);
  if (!on("undeclared-variables")) complain(name, "Variable %s undeclared", "variável %s desconhecida");
  return NO_TYPE;
}

static enum type expression(struct node *tree);

static enum type call(const struct node *name, const struct node *arguments) {
  const struct node *callee = find(&functions, name);
  for (int i = 0; i < arguments->count; i++)
    if (!on("skip-arguments") && !(i > 0 && on("skip-later-arguments"))) expression(arguments->child[i]);
  if (!callee) {
    if (on("unknown-function-crashes")) crash();
    if (!on("unknown-functions") && !(on("parameter-called") && find(&locals, name)))
      complain(name, "Function %s undeclared", "função %s desconhecida");
    return NO_TYPE;
  }
  const struct node *parameters = callee->child[1];
  int surplus = arguments->count - parameters->count;
  if (callee == current && on("unchecked-recursion")) surplus = 0;
  if ((surplus < 0 && !on("too-few")) || (surplus > 0 && !on("too-many")))
    complain(name, "Call to %s has the wrong number of arguments", "número de argumentos errado em %s");
  for (int i = 0; on("argument-types") && i < arguments->count && i < parameters->count; i++)
    join(name, arguments->child[i]->type, type_of(parameters->child[i]));
  return on("untyped-calls") ? NO_TYPE : on("integer-calls") ? INTEGER_TYPE : type_of(callee);
}

static enum type choice(const struct node *tree) {
  enum type condition = on("skip-condition") ? NO_TYPE : expression(tree->child[0]);
  enum type yes = on("skip-then") ? NO_TYPE : expression(tree->child[1]);
  enum type no = on("skip-else") ? NO_TYPE : expression(tree->child[2]);
  if (on("untyped-ifs")) return NO_TYPE;
  if (on("if-as-then")) return yes;
  return join(tree, on("typed-condition") ? join(tree, condition, yes) : yes, no);
}

static enum type operation(const struct node *tree) {
  int earlier = errors;
  enum type left = on("skip-left") ? NO_TYPE : expression(tree->child[0]);
  enum type right = on("skip-right") ? NO_TYPE : expression(tree->child[1]);
  enum type type = join(tree, left, right);
  if (on("no-call-operands") && (tree->child[0]->category == Call || tree->child[1]->category == Call)) mismatch(tree);
  if (on("cascade") && errors > earlier && !left != !right) mismatch(tree);
  return on("integer-operators") ? INTEGER_TYPE : type;
}

static enum type expression(struct node *tree) {
  switch (tree->category) {
    case Natural: return tree->type = INTEGER_TYPE;
    case Decimal: return tree->type = on("integer-decimals") ? INTEGER_TYPE : DOUBLE_TYPE;
    case Identifier: return tree->type = variable(tree);
    case Call: return tree->type = call(tree->child[0], tree->child[1]);
    case If: return tree->type = choice(tree);
    default: return tree->type = operation(tree);
  }
}

/* The type that a body will have if it is right, which its recursive calls need in advance. */
static enum type foresee(const struct node *tree) {
  if (tree->category == Natural) return INTEGER_TYPE;
  if (tree->category == Decimal) return DOUBLE_TYPE;
  if (tree->category == Identifier || tree->category == Call) {
    const struct node *found = tree->token ? find(&locals, tree) : find(&functions, tree->child[0]);
    return found ? type_of(found) : NO_TYPE;
  }
  enum type first = foresee(tree->child[tree->count - 2]);
  return first ? first : foresee(tree->child[tree->count - 1]);
}

static void declare_function(struct node *function) {
  const struct node *name = name_of(function);
  current = function;
  if (find(&functions, name) || (on("one-table") && find(&all_parameters, name))) {
    if (!on("duplicate-functions")) duplicate(name);
  } else if (!on("small-table") || functions.count < 20) {
    add(&functions, function);
  }
}

static void declare_parameter(struct node *parameter) {
  struct node *name = name_of(parameter), *twin = find(on("one-table") ? &all_parameters : &locals, name);
  if (twin && on("adjacent-duplicates") && twin != locals.child[locals.count - 1]) twin = NULL;
  if (twin && on("same-type-duplicates") && type_of(twin) != type_of(parameter)) twin = NULL;
  if (!twin && (on("one-table") || on("no-shadowing"))) twin = find(&functions, name);
  if (twin && !on("duplicate-parameters")) duplicate(name);
  if (on("typed-declarations")) name->type = type_of(parameter);
  add(&locals, parameter);
  add(&all_parameters, parameter);
}

static void declare_builtin(const char *token) {
  struct node *name = node(Identifier, NULL, NULL), *body = node(Natural, NULL, NULL);
  struct node *parameter = node(Parameter, node(Integer, NULL, NULL), name);
  name->token = token;
  body->type = INTEGER_TYPE;
  add(&functions, add(node(Function, name, node(Parameters, parameter, NULL)), body));
}

void check(struct node *program) {
  if (!on("no-builtins")) declare_builtin("read"), declare_builtin("write");
  for (int i = 0; on("forward-calls") && i < program->count; i++) declare_function(program->child[i]);
  for (int i = 0; i < program->count; i++) {
    current = program->child[i];
    if (!on("forward-calls") && !on("no-recursion")) declare_function(current);
    locals.count = 0;
    for (int j = 0; j < current->child[1]->count; j++) declare_parameter(current->child[1]->child[j]);
    current->child[2]->type = foresee(current->child[2]);
    expression(current->child[2]);
    if (on("typed-declarations")) current->type = type_of(current);
    if (on("no-recursion")) declare_function(current);
  }
}

static void show_table(const struct node *table) {
  for (int i = 0; i < table->count; i++) {
    const struct node *entry = table->child[i];
    const char *type = type_name(entry->category == Function ? entry->type : type_of(entry));
    printf(on("headings") ? "%s\t%s\n" : "Symbol %s : %s\n", name_of(entry)->token, type);
  }
}

static void show_symbols(void) {
  if (on("headings")) puts("===== Symbol table =====");
  show_table(&functions);
  show_table(&all_parameters);
}

void show_checked(const struct node *program) {
  if (errors && !on("tree-after-errors")) return;
  if (on("symbols-before")) show_symbols();
  if (on("headings")) puts("\n===== Annotated tree =====");
  show(program, 0);
  if (on("symbols-after")) show_symbols();
  if (!errors && on("all-clear")) puts("Semantic analysis finished with 0 errors");
}
