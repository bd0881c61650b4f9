/** Exceptions go to the first clause that fits, in their own method or in a caller. */
class Exceptions {
  static class Failure extends RuntimeException {
    final String origin = Probe.origin(this);

    Failure(String label) {}
  }

  static class Minor extends Failure {
    Minor(String label) { super(label); }
  }

  static void fail(int kind) {
    if (kind == 0) throw new Minor("minor");
    throw new Failure("major");
  }

  static void filter(int kind) {
    try {
      fail(kind);
    } catch (Minor e) {
      Probe.see(e, "minor");
    }
  }

  public static void main(String[] arguments) {
    for (int kind = 0; kind < 2; kind++) {
      try {
        filter(kind);
      } catch (Failure e) {
        Probe.see(e, "major");
      }
      try {
        fail(kind);
      } catch (Minor e) {
        Probe.see(e, "minor");
      } catch (Failure e) {
        Probe.see(e, "major");
      }
    }
    Item none = null;
    Object value = new Item("before");
    try {
      value = none.first;
      value = new Item("after");
    } catch (NullPointerException e) {
      Probe.see(value, "after before");
    }
  }
}
