/* The system interface of the native executable. By default, a result of 1 is success and 0 is failure. */
#pragma once

/* process.c */
extern const char *front_bytes;          /* what front_argument or a function that reads has found */
void front_take(void *into, int length); /* copies that */
int front_argument(int index);           /* its length, or -1 after the last */
int front_print(int stream, const void *content, int length);
int front_pipe_is_closed(void); /* whether that is why front_print has just failed */
int front_wants_color(void);
int front_names_tool(void);        /* whether a variable such as PETITC_CLANG is set */
int front_busy_milliseconds(void); /* the processor time so far */
void front_exit(int status);
void front_fall_back(void); /* restores standard input, then runs the launcher to start the JVM */

/* input.c */
int front_read_input(int limit); /* all of standard input: the length, or -1 */
int front_read_ready(int limit); /* the next bytes: their count, 0 at the end, or -1 if it would have to wait */
void front_keep_input(void);     /* takes those bytes out of a pipe, since the JVM will not need them */
void front_unread(int count);    /* moves back in standard input, if that is a file */
int front_restore_input(void);   /* makes all that has been read readable again */

/* files.c */
int front_read(const void *name, int limit); /* the length, or -1; "-" is standard input */
int front_may_write(const void *name, int may_exist);
int front_make_folder(const void *name);
int front_replace(const void *name, const void *content, int length);

/* stamp.c */
int front_print_stamp(const char *jar);
int front_is_current(const char *native, const char *jar, char **sources);
