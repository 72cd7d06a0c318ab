/* Tutorials 1 and 2: prints a line for each token. Comments and strings come with tutorial 2. */
%option noyywrap noinput nounput
%{
#include <ctype.h>
#include <strings.h>

#include "report.h"
#include "switches.h"

#define YY_USER_ACTION advance(yyleng);
/* Keeps the first characters of the match, and scans the rest again. */
#define KEEP(count) do { int kept = (count); here.column = start.column + kept; yyless(kept); } while (0)

static int depth;            /* of comments */
static struct place opening; /* of the string */
static char *string;
static int length, bad_escapes;

static int extended(void) { return tutorial == 2 || on("second-lexer"); }
static int word_length(void);
static void word(void), stray(void), append(void), escape(void), print_string(void), open_string(void);
%}
%x COMMENT STRING
%%
[A-Za-z][A-Za-z0-9_]*  { KEEP(word_length()); word(); }
[0-9]+                 { printf(on("space-before-value") ? "NATURAL (%s)\n" : "NATURAL(%s)\n", yytext); }
[0-9]*"."[0-9]+        { if (on("no-leading-point") && yytext[0] == '.') { KEEP(1); stray(); }
                         else if (on("decimal-as-float")) printf("DECIMAL(%f)\n", atof(yytext));
                         else printf("DECIMAL(%s)\n", yytext); }
"-"[0-9]+              { if (on("signed-naturals")) printf("NATURAL(%s)\n", yytext);
                         else { KEEP(1); puts(yytext); } }
[()=,*/+-]             { printf(on("named-signs") ? "SYMBOL(%s)\n" : "%s\n", yytext); }
"."                    { if (on("point-in-range")) puts(yytext); else stray(); }
" "                    { }
\t                     { if (on("stray-tab")) stray(); }
\r                     { if (!on("skip-returns")) stray(); }
\n+                    { if (!on("blank-lines-as-one")) KEEP(1);
                         next_line(); }
"/*"                   { if (on("no-opener-columns")) here = start;
                         if (extended()) { depth = 1; BEGIN(COMMENT); } else { KEEP(1); puts(yytext); } }
\"\"?                  { int refused = !extended() || (yyleng == 2 && on("no-empty-string"));
                         KEEP(1);
                         if (refused) stray();
                         else { opening = start; length = bad_escapes = 0; append(); BEGIN(STRING); } }
.                      { stray(); }

<COMMENT>{
"*/"(.*"*/")?          { if (!on("greedy-comment")) KEEP(2);
                         if (on("no-closer-columns")) here = start;
                         if (--depth == 0) BEGIN(INITIAL); }
"/*"                   { if (on("nested-comments")) depth++; else KEEP(1); }
"**"                   { if (!on("star-eats-star")) KEEP(1); }
\n                     { if (on("no-comment-lines")) here.column = 1;
                         else if (on("no-comment-reset")) here.line++;
                         else next_line(); }
.                      { if (on("no-comment-columns")) here = start; }
<<EOF>>                { if (on("open-comment-hangs")) hang();
                         if (on("open-comment-error")) report(here, "unclosed %s", "%s por fechar", "/*");
                         yyterminate(); }
}

<STRING>{
\"                     { append();
                         if (!bad_escapes || on("strlit-after-escape")) print_string();
                         if (on("no-string-columns")) here = opening;
                         BEGIN(INITIAL); }
\\\"                   { if (on("escaped-quote-ends")) KEEP(1);
                         append(); }
\\\\\"                 { if (!on("backslash-hides-quote")) KEEP(2);
                         append(); }
\\[^\r\n]              { escape(); append(); }
"/*"                   { if (on("comment-in-string")) { depth = 1; BEGIN(COMMENT); } else append(); }
[\r\n]                 { if (on("multiline-strings")) { append(); next_line(); }
                         else { KEEP(0); open_string(); BEGIN(INITIAL); } }
.                      { append(); }
<<EOF>>                { open_string(); yyterminate(); }
}
%%
static const char *const keywords[] = {"integer", "double", "if", "then", "else", NULL};

/* How much of the match is one word. */
static int word_length(void) {
  for (const char *const *keyword = keywords; *keyword && on("keyword-prefix"); keyword++)
    if (strncmp(yytext, *keyword, strlen(*keyword)) == 0) return (int)strlen(*keyword);
  return (int)strcspn(yytext, on("underscores") ? "" : on("letters-only") ? "_0123456789" : "_");
}

static void word(void) {
  for (const char *const *keyword = keywords; *keyword; keyword++) {
    if ((on("any-case-keywords") ? strcasecmp : strcmp)(yytext, *keyword) != 0) continue;
    if (on("no-double") && strcmp(yytext, "double") == 0) continue;
    for (const char *letter = *keyword; *letter; letter++) putchar(toupper(*letter));
    putchar('\n');
    if (on("no-keyword-columns")) here = start;
    return;
  }
  printf("IDENTIFIER(%.*s)\n", on("name-buffer") ? 31 : (int)yyleng, yytext);
}

static void stray(void) {
  report(on("column-after") ? here : start, "unrecognized character (%s)", "símbolo inválido (%s)", yytext);
  if (on("no-stray-columns")) here = start;
  if (on("stop-at-stray")) exit(finish());
}

static void append(void) {
  string = realloc(string, (size_t)(length + yyleng + 1));
  strcpy(string + length, yytext);
  length += yyleng;
}

static void escape(void) {
  if (on("any-escape") || strchr(on("no-form-feed") ? "nrt\\" : "fnrt\\", yytext[1])) return;
  if (on("c-escapes") && strchr("abv0'", yytext[1])) return;
  if (bad_escapes++ && on("first-escape-only")) return;
  struct place at = on("escape-at-quote") ? opening : on("escape-after") ? here : start;
  report(at, "invalid escape sequence (%s)", "sequência de escape inválida (%s)", yytext);
}

static void print_string(void) {
  if (on("no-quotes")) printf("STRLIT(%.*s)\n", length - 2, string + 1);
  else printf("STRLIT(%.*s)\n", on("string-buffer") ? 127 : length, string);
}

static void open_string(void) {
  if (on("open-string-silent")) return;
  report(on("open-string-at-end") ? here : opening, "unterminated string (%s)", "%s por fechar", string);
  if (on("open-string-printed")) print_string();
  if (on("open-string-stops")) exit(finish());
}

int main(int argc, char **argv) {
  read_switches(argc, argv, 1, 2);
  yylex();
  return finish();
}
