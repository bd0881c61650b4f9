static int table[4];

int pointer_beside_counter(void) {
  int sum = 0, k, *entry;
  for (k = 0, entry = &table[k]; k < 4; k++, entry = &table[k])
    sum += *entry;
  return sum;
}
