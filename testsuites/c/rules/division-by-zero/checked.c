int cautious_twice(int total, int count) {
  if (count <= 0)
    return 0;
  int last = count ? count - 1 : 0;
  return (total + last) / count;
}
