#include <stdio.h>

static int steps(int n) {
  int count = 0;
  for (; n != 1; count++) n = n % 2 ? 3 * n + 1 : n / 2;
  return count;
}

int main(void) {
  int rounds, total = 0;
  if (scanf("%d", &rounds) != 1) return 1;
  for (int r = rounds; r > 0; r--)
    for (int n = 100000 - r; n > 0; n--) total += steps(n);
  printf("%d\n", total);
}
