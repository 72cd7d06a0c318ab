/* The syntax tree, and the passes over it. */
#pragma once

#include "report.h"

enum category {
  Program, Function, Parameters, Parameter, Arguments, Integer, Double,
  Identifier, Natural, Decimal, Call, If, Add, Sub, Mul, Div /* expressions */
};

enum type { NO_TYPE, INTEGER_TYPE, DOUBLE_TYPE };

struct node {
  enum category category;
  enum type type;
  const char *token;
  struct place at;
  struct node **child;
  int count;
};

/* tree.c. A new node is placed at its first child, or at the latest token. Null children are left out. */
struct node *node(enum category category, struct node *first, struct node *second);
struct node *add(struct node *parent, struct node *child);
struct node *prepend(struct node *parent, struct node *child);
const char *type_name(enum type type);
void show(const struct node *tree, int depth);

/* checker.c */
void check(struct node *program);
void show_checked(const struct node *program);

/* generator.c */
void generate(const struct node *program);
