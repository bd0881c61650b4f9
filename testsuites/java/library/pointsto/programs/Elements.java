import java.util.*;

/** Arrays, which check what is stored in them, and the JDK's containers. */
class Elements {
  static class Special extends Item {
    Special(String label) { super(label); }
  }

  static class Once implements Iterable<Object>, Iterator<Object> {
    boolean isDone;

    public Iterator<Object> iterator() { return this; }

    public boolean hasNext() { return !isDone; }

    public Object next() {
      isDone = true;
      return new Item("next");
    }
  }

  static void arrays() {
    Object[] checked = new Special[2];
    checked[0] = new Special("fits");
    try {
      checked[1] = new Item("rejected");
    } catch (ArrayStoreException e) {
      Probe.see(checked[0], "fits");
    }
    Object[][] grid = new Object[2][2];
    grid[0][1] = new Item("cell");
    Probe.see(grid[0][1], "cell");
    Object[] listed = { new Item("listed") }, copy = new Object[1];
    System.arraycopy(listed, 0, copy, 0, 1);
    for (Object element : copy) Probe.see(element, "listed");
    Probe.see(listed.clone()[0], "listed");
  }

  static void containers() {
    List<Item> list = new ArrayList<>(), other = new ArrayList<>();
    list.add(new Item("a"));
    other.add(new Item("b"));
    if (!list.isEmpty()) Probe.see(list.get(0), "a");
    for (Item item : new HashSet<>(other)) Probe.see(item, "b");
    Probe.see(list.iterator().next(), "a");
    Probe.see(list.toArray()[0], "a");
    list.forEach(item -> Probe.see(item, "a"));
    Probe.see(list.stream().map(item -> new Item("mapped")).findFirst().get(), "mapped");

    List<Item> viewed = new ArrayList<>();
    viewed.listIterator().add(new Item("through"));
    Probe.see(viewed.get(0), "through");

    Map<String, Item> map = new HashMap<>();
    map.put("key", new Item("value"));
    Probe.see(map.get("key"), "value");
    for (Map.Entry<String, Item> entry : map.entrySet()) Probe.see(entry.getValue(), "value");
    Probe.see(map.put("key", null), "value");
    Map<Item, String> keyed = new HashMap<>();
    keyed.put(new Item("key"), "");
    for (Item key : keyed.keySet()) Probe.see(key, "key");
    for (Object element : new Once()) Probe.see(element, "next");
  }

  /** What no model describes comes back as unknown. */
  static void unmodelled() {
    List<Object> list = new ArrayList<>();
    list.add(new Item("shuffled"));
    Collections.shuffle(list);
    Probe.see(list.get(0), "? shuffled");
    Object kept = new Item("kept");
    Object back = new EventObject(kept).getSource();
    Probe.see(back, "?");
    Probe.same(kept, back, "may");
    Probe.same(new Item("private"), back, "no");
  }

  public static void main(String[] arguments) {
    arrays();
    containers();
    unmodelled();
  }
}
