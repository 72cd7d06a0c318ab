/* Positions in the source, and error messages. */
#pragma once

struct place {
  int line, column;
};

extern struct place start, here; /* the latest token's first character, and the one after its last */
extern int errors;

void advance(int length);
void next_line(void);

/* Each wording has one %s, for the subject. A place on line 0 is left out. */
void report(struct place at, const char *english, const char *portuguese, const char *subject);
void report_syntax(const char *token);

/* Returns the exit status. */
int finish(void);
