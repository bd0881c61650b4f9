static int sum_fourths(const char *text, int length) {
  int sum = 0;
  while (length >= 4) {
    sum += text[3];
    text += 4;
    length -= 4;
  }
  return sum;
}

static int fourth(const char *text) { return text[3]; } // $ c/out-of-bounds-read

int short_texts(int length) { return sum_fourths("ab", length) + fourth("cd"); }
