/* The system interface of the native executable. By default, a result of 1 is success and 0 is failure. */
#pragma once

/* process.c */
extern const char *front_bytes;          /* what front_argument or front_read has found */
void front_take(void *into, int length); /* copies that */
int front_argument(int index);           /* its length, or -1 after the last */
int front_read_input(int limit);         /* the length, or -1 */
int front_print(int stream, const void *content, int length);
int front_wants_color(void);
void front_exit(int status);
void front_fall_back(void); /* restores standard input, then runs the launcher to start the JVM */

/* files.c */
int front_read(const void *name, int limit); /* the length, or -1; "-" is standard input */
int front_may_write(const void *name, int may_exist);
int front_make_folder(const void *name);
int front_replace(const void *name, const void *content, int length);

/* stamp.c */
int front_print_stamp(const char *jar);
int front_is_current(const char *stamp, const char *jar, char **sources);
