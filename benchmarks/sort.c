#include <stdio.h>
#include <stdlib.h>

static void swap(int *a, int *b) {
  int first = *a;
  *a = *b;
  *b = first;
}

static void sort(int *cells, int low, int high) {
  if (low >= high) return;
  int pivot = cells[high], middle = low;
  for (int k = low; k < high; k++)
    if (cells[k] < pivot) swap(&cells[k], &cells[middle++]);
  swap(&cells[high], &cells[middle]);
  sort(cells, low, middle - 1);
  sort(cells, middle + 1, high);
}

int main(void) {
  int n;
  unsigned seed = 1, sum = 0;
  if (scanf("%d", &n) != 1) return 1;
  int *cells = malloc(n * sizeof *cells);
  for (int k = 0; k < n; k++, seed = seed * 1103515245 + 12345) cells[k] = (int)seed / 8;
  sort(cells, 0, n - 1);
  for (int k = 0; k < n; k++) sum = sum * 31 + cells[k];
  printf("%d\n", (int)sum);
}
