class Test {
  int flawed(String text, int count) {
    int size = text.length(); // $ java/dead-store
    size = count;
    count = count++; // $ java/dead-store
    text = text.trim(); // $ java/dead-store
    return size + count;
  }

  int safe(byte[] buffer, int at, Object held) {
    int result = -1;
    result = buffer[at++];
    at += 2;
    buffer[at] = 0;
    at += 2;
    held.hashCode();
    held = null;
    int step = 1;
    try { held.wait(); step = 2; held.wait(); } catch (Exception e) { return step; }
    return result;
  }
}
