/** Each case keeps `a` from `b` under the policies that it lists, and under no other. */
class Contexts {
  static Object same(Object value) { return value; }

  static Object inner(Object value) { return value; }

  static Object outer(Object value) { return inner(value); }

  static Item box(Object value) {
    Item box = new Item("box");
    box.first = value;
    return box;
  }

  static class Deep {
    Object value;

    void set(Object value) { pass(value); }

    void pass(Object value) { store(value); }

    void store(Object value) { this.value = value; }
  }

  static class Spread {
    Object value;

    void set(Object value) { pass(value); }

    void pass(Object value) { store(value); }

    void store(Object value) { this.value = value; }
  }

  static class Elsewhere {
    static Spread make() { return new Spread(); }
  }

  static class Owner {
    Item part;

    void build() { allocate(); }

    void allocate() { part = new Item("part"); }
  }

  static Object third(Object x, Object y, Object z, Object w) { return z; }

  static Object few(Object x, Object y) { return x; }

  static Object many(Object x, Object y, Object z, Object w) { return x; }

  static Object narrow(Object value, Object other) { return few(value, other); }

  static Object wide(Object value, Object other) { return many(value, other, other, other); }

  public static void main(String[] arguments) {
    Item a = new Item("a");
    Item b = new Item("b");
    same(b);
    Probe.see(same(a), "1-call 1-call+heap 2-call+heap cpa");
    box(b);
    Probe.see(box(a).first, "1-call+heap 2-call+heap");
    outer(b);
    Probe.see(outer(a), "2-call+heap cpa");

    Deep one = new Deep(), two = new Deep();
    one.set(a);
    two.set(b);
    Probe.see(one.value, "2-object+heap cpa");
    Spread here = new Spread(), there = Elsewhere.make();
    here.set(a);
    there.set(b);
    Probe.see(here.value, "2-object+heap 2-type+heap cpa");
    Owner left = new Owner(), right = new Owner();
    left.build();
    right.build();
    left.part.first = a;
    right.part.first = b;
    Probe.see(left.part.first, "2-object+heap");

    // A null argument does not stop a call. Too large a product is widened.
    Item either = arguments.length > 0 ? a : b;
    third(either, null, b, either);
    Probe.see(third(either, null, a, either), "1-call 1-call+heap 2-call+heap cpa");
    Probe.see(narrow(a, either), "2-call+heap cpa");
    narrow(b, either);
    Probe.see(wide(a, either), "2-call+heap");
    wide(b, either);
  }
}
