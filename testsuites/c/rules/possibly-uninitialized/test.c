int first_round(int *values, int n) {
  int largest;
  for (int i = 0; i < n; i++)
    if (values[i] > largest) // $ c/possibly-uninitialized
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

int two_conditions(int known, int shown) {
  int value;
  if (known)
    value = 1;
  return shown ? value : 0; // $ c/possibly-uninitialized
}

int complement(unsigned flags) {
  int value;
  if (~flags & 4)
    value = 1;
  return ~flags & 4 ? value : 0;
}
