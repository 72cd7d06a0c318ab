#include <stdio.h>
#include <stdlib.h>

int main(void) {
  int n, found = 0;
  if (scanf("%d", &n) != 1) return 1;
  int *crossed = calloc(n, sizeof *crossed);
  for (int p = 2; p < n; p++) {
    if (crossed[p]) continue;
    found++;
    for (int k = 2 * p; k < n; k += p) crossed[k] = 1;
  }
  printf("%d\n", found);
}
