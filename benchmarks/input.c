#include <stdio.h>

int main(void) {
  int n, number;
  unsigned total = 0;
  if (scanf("%d", &n) != 1) return 1;
  while (n-- > 0 && scanf("%d", &number) == 1) total += number;
  printf("%d\n", (int)total);
}
