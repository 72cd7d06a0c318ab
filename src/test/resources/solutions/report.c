/* Counts lines and columns, and words an error in the many ways that students do. */
#include "report.h"

#include <stdio.h>

#include "switches.h"

struct place start = {1, 1}, here = {1, 1};
int errors;

void advance(int length) {
  start = here;
  here.column += length;
}

void next_line(void) {
  if (!on("no-line-count")) here.line++;
  if (!on("no-column-reset")) here.column = on("column-reset-to-0") ? 0 : 1;
}

static FILE *stream(void) { return on("stderr") ? stderr : stdout; }

void report(struct place at, const char *english, const char *portuguese, const char *subject) {
  int line = at.line - on("lines-from-0"), column = at.column - on("columns-from-0");
  char placed[256], text[512];
  FILE *out = stream();
  errors++;
  if (on("swapped-position")) line = at.column, column = at.line;
  snprintf(placed, sizeof placed, "%.200s (%d:%d)", subject, line, column);
  snprintf(text, sizeof text, on("portuguese") ? portuguese : english, on("brackets") ? placed : subject);

  if (at.line == 0 || on("no-position") || on("brackets")) fprintf(out, "%s\n", text);
  else if (on("no-column")) fprintf(out, "Line %d: %s\n", line, text);
  else if (on("portuguese")) fprintf(out, "Erro na linha %d, coluna %d: %s\n", line, column, text);
  else if (on("colons")) fprintf(out, "%d:%d: error: %s\n", line, column, text);
  else if (on("column-first")) fprintf(out, "%s at column %d of line %d\n", text, column, line);
  else if (on("abbreviated")) fprintf(out, "ERROR [ln %d, col %d] %s\n", line, column, text);
  else if (on("two-lines")) fprintf(out, "Error: %s\n  line: %d column: %d\n", text, line, column);
  else fprintf(out, "Line %d, column %d: %s\n", line, column, text);
}

void report_syntax(const char *token) {
  struct place at = start;
  if (on("token-last")) at.column = here.column - 1;
  if (on("token-after")) at = here;
  if (!on("silent-syntax")) report(at, "syntax error at '%s'", "sintaxe inválida em '%s'", token);
}

int finish(void) {
  if (errors && on("error-count")) fprintf(stream(), "%d error(s) found\n", errors);
  return errors && on("status-1");
}
