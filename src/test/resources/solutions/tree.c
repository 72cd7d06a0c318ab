/* Tutorial 4: makes and prints the tree, with types once the checker has added them. */
#include "tree.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "switches.h"

static const char *const names[] = {
  "Program", "Function", "Parameters", "Parameter", "Arguments", "Integer", "Double",
  "Identifier", "Natural", "Decimal", "Call", "If", "Add", "Sub", "Mul", "Div"};

struct node *node(enum category category, struct node *first, struct node *second) {
  struct node *made = calloc(1, sizeof *made);
  made->category = category;
  made->at = first ? first->at : start;
  return add(add(made, first), second);
}

struct node *add(struct node *parent, struct node *child) {
  if (!child) return parent;
  parent->child = realloc(parent->child, (size_t)(parent->count + 1) * sizeof child);
  parent->child[parent->count++] = child;
  return parent;
}

struct node *prepend(struct node *parent, struct node *child) {
  add(parent, child);
  memmove(parent->child + 1, parent->child, (size_t)(parent->count - 1) * sizeof child);
  parent->child[0] = child;
  return parent;
}

const char *type_name(enum type type) {
  return type == INTEGER_TYPE ? "integer" : type == DOUBLE_TYPE ? "double" : "none";
}

static int shows_type(const struct node *tree) {
  if (tutorial < 5 || (tree->category >= Add && on("untyped-operators"))) return 0;
  return tree->type != NO_TYPE || on("show-none");
}

void show(const struct node *tree, int depth) {
  fputs(on("indent-2") ? "  " : on("indent-tab") ? "\t" : "", stdout);
  for (int i = 0; i < depth && !(on("sixteen-levels") && i == 16); i++) fputs(on("dots") ? ".." : "__", stdout);
  fputs(names[tree->category], stdout);
  if (tree->token && !(tree->category == Decimal && on("bare-decimals"))) printf("(%s)", tree->token);
  if (on("type-suffix")) printf(" type: %s", type_name(tree->type));
  else if (shows_type(tree)) printf(" - %s", type_name(tree->type));
  putchar('\n');
  for (int i = 0; i < tree->count; i++) show(tree->child[i], depth + 1);
}
