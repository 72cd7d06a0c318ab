#include <stdio.h>

static unsigned sum(int from, int count) {
  if (count == 1) return from / 7;
  return sum(from, count / 2) + sum(from + count / 2, count - count / 2);
}

int main(void) {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  printf("%d\n", (int)sum(0, n));
}
