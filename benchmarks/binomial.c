#include <stdio.h>

static int choose(int n, int k) {
  return k == 0 || k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k);
}

int main(void) {
  int n, k;
  if (scanf("%d %d", &n, &k) != 2) return 1;
  printf("%d\n", choose(n, k));
}
