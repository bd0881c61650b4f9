/** Allocation, moves, casts and fields. */
class Andersen {
  static Object shared;

  static class Special extends Item {
    Special(String label) { super(label); }
  }

  record Pair(Object left, Object right) {}

  public static void main(String[] arguments) {
    boolean flag = arguments.length > 0;
    Item a = new Item("a");
    Item b = new Special("b");
    Item either = flag ? a : b;
    Probe.see(either, "a b");
    Item moved = a;
    Probe.see(moved, "a");
    moved = b;
    Probe.see(moved, "b");
    if (either instanceof Special special) Probe.see(special, "b");
    if (!flag) Probe.see((Special) either, "b");

    a.first = new Item("c");
    b.first = new Item("d");
    either.second = new Item("e");
    Probe.see(a.first, "c");
    Probe.see(either.first, "c d");
    Probe.see(a.second, "e");
    shared = a;
    Probe.see(shared, "a");
    Probe.see(new Pair(a, b).right(), "b");
    Probe.see(switch (arguments.length) { case 0 -> a.first; default -> b; }, "b c");
    Probe.same(a, b, "no");
    Probe.same(a, either, "may");
  }
}
