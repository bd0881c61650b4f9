/** Must-aliases of variables and fields. */
class Must {
  static class Node {
    Node next;
    Object value;
    volatile Object shared;
  }

  static Object same(Object value) { return value; }

  static void overwrite(Node node) { node.value = new Object(); }

  static void relink(Node node) { node.next = null; }

  static void joins(boolean flag, Object a, Object b) {
    Object c = a;
    if (flag) c = same(a);
    Probe.same(a, c, "must");
    if (flag) c = b;
    Probe.same(a, c, "may");
    Node node = new Node();
    if (flag) node.value = a; else node.value = a;
    Probe.same(node.value, a, "must");
    node.value = a;
    if (flag) node.value = b;
    Probe.same(node.value, a, "may");
  }

  static void updates(Node given, Node maybeSame, Object a, Object b) {
    Node node = new Node(), alias = node, other = new Node();
    node.value = a;
    alias.value = b;
    other.value = a;
    given.value = a;
    relink(node);
    Probe.same(node.value, b, "must");
    given.value = a;
    maybeSame.value = b;
    Probe.same(given.value, a, "may");
    node.value = a;
    overwrite(alias);
    Probe.same(node.value, a, "may");
    node.shared = a;
    Probe.same(node.shared, a, "may");
  }

  static void loops(Object a) {
    Node kept = new Node(), previous = null;
    kept.value = a;
    for (int i = 0; i < 2; i++) kept.next = kept;
    Probe.same(kept.value, a, "must");
    for (int i = 0; i < 3; i++) {
      Node fresh = new Node(), copy = fresh;
      Probe.same(fresh, copy, "must");
      // One site, but another object each time.
      Probe.same(fresh, previous, "may");
      Probe.same(fresh.value, a, "may");
      fresh.value = a;
      previous = fresh;
    }
    kept.value = a;
    for (int i = 0; i < 2; i++) {
      Object seen = kept.value;
      kept.value = kept;
      if (i == 1) {
        Probe.same(seen, a, "may");
        break;
      }
    }
  }

  static void hiddenThrows(Node none, Object a, Object b) {
    Node node = new Node();
    Object c = a;
    node.value = a;
    try {
      none.next = null;
      c = b;
      node.value = b;
      same(a);
    } catch (NullPointerException e) {
      Probe.same(node.value, b, "may");
      Probe.same(c, b, "may");
    }
    node.value = a;
    try {
      try {
        none.next = null;
        node.value = b;
        same(a);
      } finally {
        Probe.same(node.value, b, "may");
      }
    } catch (NullPointerException e) {}
  }

  public static void main(String[] arguments) {
    Object a = new Object(), b = new Object();
    joins(true, a, b);
    joins(false, a, b);
    Node node = new Node();
    updates(node, node, a, b);
    loops(a);
    hiddenThrows(null, a, b);
  }
}
