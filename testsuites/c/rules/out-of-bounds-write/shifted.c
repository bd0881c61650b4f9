void one_beyond(unsigned length) {
  char key[11];
  if (length > 10)
    return;
  key[length] = 0;
  key[length + 1] = 0; // $ c/out-of-bounds-write
}
