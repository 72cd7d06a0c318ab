#include <stdio.h>

static int gcd(int a, int b) { return b ? gcd(b, a % b) : a; }

int main(void) {
  int n, total = 0;
  if (scanf("%d", &n) != 1) return 1;
  for (int a = n; a > 0; a--)
    for (int b = n; b > 0; b--) total += gcd(a, b);
  printf("%d\n", total);
}
