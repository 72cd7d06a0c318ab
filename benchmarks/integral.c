#include <stdio.h>

int main(void) {
  int n;
  double width, sum = 0;
  if (scanf("%d %lf", &n, &width) != 2) return 1;
  for (double x = width / 2; n > 0; n--, x += width) sum += 4 / (1 + x * x);
  printf("%.17g\n", sum * width);
}
