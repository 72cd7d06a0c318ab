/*
 * A Petit compiler such as a student hands in: integers only, stack slots for "if", and errors on
 * standard output with status 0. It shares nothing with petitc. Its argument plants a fault.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 16 };

typedef struct Node {
  char kind; /* an operator, or n(umber), v(ariable), c(all), i(f) */
  char *text;
  int count;
  struct Node *parts[MOST];
} Node;

static const char *fault = "";
static char source[1 << 16], *next = source, *token;
static char *functions[256] = {"read", "write"}, *parameters[MOST];
static int arities[256] = {1, 1}, function_count = 2, parameter_count, temporary, label;

static int planted(const char *name) { return strcmp(fault, name) == 0; }

static void require(int holds, const char *problem) {
  if (holds) return;
  printf("Error: %s\n", problem);
  exit(0);
}

static char *advance(void) {
  char *before = token;
  while (isspace(*next)) next++;
  char *start = next;
  if (isalpha(*next)) while (isalnum(*next)) next++;
  else if (isdigit(*next)) while (isdigit(*next)) next++;
  else if (*next) next++;
  token = strndup(start, next - start);
  return before;
}

static int accept(const char *text) { return strcmp(token, text) == 0 && advance(); }

static void expect(const char *text) { require(accept(text), "syntax"); }

static int find(char **names, int count, const char *name) {
  while (--count >= 0 && strcmp(names[count], name) != 0) continue;
  return count;
}

static Node *node(char kind, char *text) {
  Node *made = calloc(1, sizeof *made);
  made->kind = kind;
  made->text = text;
  return made;
}

static void add(Node *parent, Node *part) { parent->parts[parent->count++] = part; }

static Node *expression(int level);

static Node *atom(void) {
  Node *made = node('i', NULL);
  if (accept("(")) {
    made = expression(0);
    expect(")");
  } else if (accept("if")) {
    add(made, expression(0));
    expect("then");
    add(made, expression(0));
    expect("else");
    add(made, expression(0));
  } else if (isdigit(*token)) {
    made = node('n', advance());
  } else {
    require(isalpha(*token), "syntax");
    made = node('v', advance());
    if (accept("(")) {
      made->kind = 'c';
      do add(made, expression(0)); while (accept(","));
      expect(")");
    }
  }
  return made;
}

static Node *expression(int level) {
  if (level == 2) return atom();
  Node *left = expression(level + 1);
  while (*token && strchr(level == 0 ? "+-" : "*/", *token)) {
    Node *binary = node(*advance(), NULL);
    add(binary, left);
    add(binary, expression(level + 1));
    left = binary;
  }
  return left;
}

static int emit(Node *tree);

static int emit_if(Node *tree) {
  while (planted("hang") && tree->parts[1]->kind == 'i') continue;
  int number = planted("repeated-labels") ? 1 : ++label, condition = emit(tree->parts[0]);
  int test = ++temporary;
  printf("%%%d = icmp %s i32 %%%d, 0\n", test, planted("positive-only") ? "sgt" : "ne", condition);
  if (planted("both-branches")) {
    int yes = emit(tree->parts[1]), no = emit(tree->parts[2]);
    printf("%%%d = select i1 %%%d, i32 %%%d, i32 %%%d\n", ++temporary, test, yes, no);
    return temporary;
  }
  int slot = ++temporary;
  printf("%%%d = alloca i32\nbr i1 %%%d, label %%L%d.1, label %%L%d.2\n", slot, test, number, number);
  for (int branch = 1; branch <= 2; branch++) {
    printf("L%d.%d:\n", number, branch);
    int value = emit(tree->parts[branch]);
    printf("store i32 %%%d, i32* %%%d\nbr label %%L%d.end\n", value, slot, number);
  }
  printf("L%d.end:\n%%%d = load i32, i32* %%%d\n", number, ++temporary, slot);
  return temporary;
}

static int emit(Node *tree) {
  if (tree->kind == 'i') return emit_if(tree);
  int values[MOST] = {0};
  for (int i = 0; i < tree->count; i++) {
    int which = tree->kind == 'c' && planted("backwards") ? tree->count - 1 - i : i;
    values[which] = emit(tree->parts[which]);
  }
  printf("%%%d = ", ++temporary);
  if (tree->kind == 'n') {
    printf("add i32 %s, 0\n", tree->text);
  } else if (tree->kind == 'v') {
    int known = find(parameters, parameter_count, tree->text) >= 0;
    require(known || planted("lenient"), "unknown variable");
    printf("add i32 %s%s, 0\n", known ? "%" : "", known ? tree->text : "0");
  } else if (tree->kind == 'c') {
    int callee = find(functions, function_count, tree->text);
    require(callee >= 0 && arities[callee] == tree->count, "bad call");
    printf("call i32 @_%s(", tree->text);
    for (int i = 0; i < tree->count; i++) printf("%si32 %%%d", i ? ", " : "", values[i]);
    puts(")");
  } else {
    const char *opcodes[] = {"add", "sub", "mul", planted("unsigned") ? "udiv" : "sdiv"};
    const char *signs = "+-*/";
    printf("%s i32 %%%d, %%%d\n", opcodes[strchr(signs, tree->kind) - signs], values[0], values[1]);
  }
  return temporary;
}

static void function(void) {
  require(isalpha(*token) && find(functions, function_count, token) < 0, "bad function name");
  printf("define i32 @_%s(", token);
  functions[function_count] = advance();
  expect("(");
  parameter_count = temporary = 0;
  do {
    expect("integer");
    require(isalpha(*token) && find(parameters, parameter_count, token) < 0, "bad parameter");
    printf("%si32 %%%s", parameter_count ? ", " : "", token);
    parameters[parameter_count++] = advance();
  } while (accept(","));
  arities[function_count++] = parameter_count;
  expect(")");
  expect("=");
  puts(") {");
  printf("ret i32 %%%d\n}\n", emit(expression(0)));
}

int main(int count, char **arguments) {
  if (count > 1) fault = arguments[1];
  require(fread(source, 1, sizeof source - 1, stdin) > 0, "no program");
  puts("declare i32 @_read(i32)\ndeclare i32 @_write(i32)");
  advance();
  do function(); while (*token);
  puts("define i32 @main() {\n%1 = call i32 @_main(i32 0)\nret i32 %1\n}");
}
