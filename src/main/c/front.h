/* The system interface of the native executable. By default, a result of 1 is success and 0 is failure. */
#pragma once

/* process.c */
extern const char *front_bytes;          /* what front_argument or a function that reads has found */
void front_take(void *into, int length); /* copies that */
int front_argument(int index);           /* its length, or -1 after the last */
int front_print(int stream, const void *content, int length);
int front_pipe_is_closed(void); /* whether that is why front_print has just failed */
int front_reason(void);         /* the system's words for that failure: their length */
int front_wants_color(void);
int front_names_tool(void);        /* whether a variable such as PETITC_CLANG is set */
int front_busy_milliseconds(void); /* the processor time so far */
void front_exit(int status);
void front_fall_back(void); /* runs the launcher to start the JVM */

/* input.c */
int front_peek_source(int limit);    /* all of standard input: the length, or -1 */
int front_peek_input(int limit);     /* the next bytes: their count, 0 at the end, or -1 if they are not ready */
int front_consume_input(int unused); /* takes what was peeked at; in a file, the last few bytes stay */

/* files.c */
int front_read(const void *name, int limit); /* the length, or -1; "-" is standard input */
int front_may_write(const void *name, int may_exist);
int front_make_folder(const void *name);
int front_replace(const void *name, const void *content, int length);

/* stamp.c */
int front_print_stamp(const char *jar);
int front_is_current(const char *native, const char *jar, char **sources);
