/* The command line, "TUTORIAL SWITCH...", which selects one solution among many. */
#pragma once

extern int tutorial;

/* Aborts on a tutorial outside first..last, or on a switch that the program never tests. */
void read_switches(int argc, char **argv, int first, int last);
int on(const char *name);

/* Stand-ins for a wild pointer and an endless loop, which behave the same on every system. */
_Noreturn void crash(void);
_Noreturn void hang(void);
