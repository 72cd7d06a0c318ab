/* Tutorial 6: prints LLVM IR. Every value is an i32, held as the text of an operand. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "switches.h"
#include "tree.h"

static const struct node *parameters;
static const char *block; /* the label of the block being written */
static int temporaries, labels, open_ifs, depth;

__attribute__((format(printf, 1, 2))) static const char *text(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
  va_end(arguments);
  char *made = malloc(size);
  va_start(arguments, format);
  vsnprintf(made, size, format, arguments);
  va_end(arguments);
  return made;
}

static const char *temporary(int number) { return text("%%%s%d", on("named-registers") ? "t." : "", number); }

/* Prints an instruction, and returns its result. */
static const char *emit(const char *instruction) {
  printf("  %s = %s\n", temporary(++temporaries), instruction);
  return temporary(temporaries);
}

static const char *copy(const char *value) {
  return on("direct-operands") ? value : emit(text("add i32 %s, 0", value));
}

static const char *label(int number, const char *part) {
  if (on("one-digit-labels")) number %= 10;
  return on("course-labels") ? text("L%d%s", number, part) : text("%s.%d", part, number);
}

static const char *expression(const struct node *tree);

static const char *variable(const char *name) {
  if (on("first-parameter")) name = parameters->child[0]->child[1]->token;
  if (on("parameter-slots")) return emit(text("load i32, i32* %%%s.slot", name));
  return copy(text("%%%.*s", on("operand-buffer") ? 15 : (int)strlen(name), name));
}

static const char *operation(const struct node *tree) {
  static const char *const codes[] = {[Add] = "add", [Sub] = "sub", [Mul] = "mul", [Div] = "sdiv"};
  const char *code = tree->category == Div && on("unsigned-division") ? "udiv" : codes[tree->category];
  const char *right = on("right-first") ? expression(tree->child[1]) : NULL;
  const char *left = expression(tree->child[0]);
  if (!right) right = expression(tree->child[1]);
  if (on("last-two-registers")) left = temporary(temporaries - 1);
  if (on("no-division") && tree->category == Div) return temporary(-1);
  if (on("early-temporary") && tree->category == Sub) {
    printf("  %s = sub i32 %s, %s\n", temporary(temporaries), left, right);
    return temporary(temporaries);
  }
  if (on("swapped-operands")) return emit(text("%s i32 %s, %s", code, right, left));
  return emit(text("%s i32 %s, %s", code, left, right));
}

static const char *call(const char *name, const struct node *arguments) {
  static const char *shared[1024];
  int count = on("four-arguments") && arguments->count > 4 ? 4 : arguments->count;
  const char *own[count], **values = on("shared-arguments") && count <= 1024 ? shared : own, *list = "";
  if (count > 2 && on("third-argument-hangs")) hang();
  for (int i = 0; i < count; i++) values[i] = expression(arguments->child[i]);
  for (int i = 0; i < count; i++) {
    if (on("consecutive-arguments")) values[i] = temporary(temporaries - count + 1 + i);
    list = text("%s%si32 %s", list, i ? ", " : "", values[on("arguments-backwards") ? count - 1 - i : i]);
  }
  return emit(text("call i32 @%s%s(%.*s)", on("no-underscore") ? "" : "_", name, on("call-buffer") ? 63 : (int)strlen(list), list));
}

static const char *truth(const struct node *condition) {
  if (on("condition-twice")) expression(condition);
  const char *value = expression(condition);
  if (on("lowest-bit-is-true")) return emit(text("trunc i32 %s to i1", value));
  return emit(text("icmp %s i32 %s, 0", on("positive-is-true") ? "sgt" : "ne", value));
}

/* Writes one branch of an if, and returns its entry for a phi. */
static const char *branch(const struct node *tree, int number, const char *part, const char *slot) {
  printf("%s:\n", block = label(number, part));
  const char *value = expression(tree);
  if (slot) printf("  store i32 %s, i32* %s\n", value, slot);
  if (!on("no-last-br") || strcmp(part, "else") != 0)
    printf("  br label %%%s\n", label(on("latest-label") ? labels : number, "end"));
  return text("[%s, %%%s]", value, on("stale-phi") ? label(number, part) : block);
}

static const char *choice(const struct node *tree) {
  if (on("select")) {
    const char *test = truth(tree->child[0]), *yes = expression(tree->child[1]);
    return emit(text("select i1 %s, i32 %s, i32 %s", test, yes, expression(tree->child[2])));
  }
  const char *slot = on("phi") || on("stale-phi") ? NULL : emit("alloca i32");
  const char *test = truth(tree->child[0]);
  labels++, open_ifs++;
  int number = on("labels-by-depth") ? open_ifs : labels;
  printf("  br i1 %s, label %%%s, label %%%s\n", test, label(number, "then"), label(number, "else"));
  const char *yes = branch(tree->child[1], number, "then", slot);
  const char *no = branch(tree->child[2], number, "else", slot);
  printf("%s:\n", block = label(number, "end"));
  open_ifs--;
  return emit(slot ? text("load i32, i32* %s", slot) : text("phi i32 %s, %s", yes, no));
}

static const char *expression(const struct node *tree) {
  const char *value;
  if (++depth > 16 && on("small-stack")) crash();
  if (tree->category == Identifier) value = variable(tree->token);
  else if (tree->token) value = copy(tree->token);
  else if (tree->category == Call) value = call(tree->child[0]->token, tree->child[1]);
  else value = tree->category == If ? choice(tree) : operation(tree);
  depth--;
  return value;
}

static void define(const struct node *function) {
  parameters = function->child[1];
  temporaries = labels = 0;
  if (on("ir-comments")) printf("; function %s, line %d\n", function->child[0]->token, function->at.line);
  printf("define i32 @_%s(", function->child[0]->token);
  for (int i = 0; i < parameters->count; i++)
    printf("%si32 %%%s", i ? ", " : "", parameters->child[i]->child[1]->token);
  puts(") {");
  for (int i = 0; on("parameter-slots") && i < parameters->count; i++) {
    const char *name = parameters->child[i]->child[1]->token;
    printf("  %%%s.slot = alloca i32\n  store i32 %%%s, i32* %%%s.slot\n", name, name, name);
  }
  printf("  ret i32 %s\n}\n\n", expression(function->child[2]));
}

static void declare_library(void) {
  if (!on("read-undeclared")) puts("declare i32 @_read(i32)");
  puts("declare i32 @_write(i32)\n");
}

void generate(const struct node *program) {
  int has_main = 0;
  if (!on("declarations-last")) declare_library();
  for (int i = 0; i < program->count; i++) {
    define(program->child[i]);
    has_main |= strcmp(program->child[i]->child[0]->token, "main") == 0;
  }
  if (on("declarations-last")) declare_library();
  if (!has_main) return;
  puts("define i32 @main() {\n  %status = call i32 @_main(i32 0)");
  printf("  ret i32 %s\n}\n", on("main-returns-0") ? "0" : "%status");
}
