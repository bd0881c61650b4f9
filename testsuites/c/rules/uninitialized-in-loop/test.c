int first_round(int *values, int n) {
  int largest;
  for (int i = 0; i < n; i++)
    if (values[i] > largest) // $ c/uninitialized-in-loop
      largest = values[i];
  return 0;
}

int guarded(int *values, int n) {
  int last, seen = 0, sum = 0;
  for (int i = 0; i < n; i++) {
    if (seen)
      sum += last;
    last = values[i];
    seen = 1;
  }
  return sum;
}
