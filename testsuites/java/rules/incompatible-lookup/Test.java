import java.util.*;

class Test {
    enum Colour { RED }

    static class Names extends ArrayList<String> {
        boolean has(int n) { return contains(n); } // $ java/incompatible-lookup
    }

    static class Probe {
        public boolean equals(Object o) { return o instanceof Probe || o instanceof Names; }

        boolean isIn(Set<Names> all) { return all.contains(this); }
    }

    <T> void test(Map<Long, String> users, List<Short> shorts, Set<Colour> colours, List<? extends Number> numbers,
            Set<ArrayList<String>> lists, Set<T> anything, List raw, Object object, org.example.Id id) {
        users.get(1); // $ java/incompatible-lookup
        users.containsValue(1L); // $ java/incompatible-lookup
        colours.contains("RED"); // $ java/incompatible-lookup
        shorts.remove((Integer) 1); // $ java/incompatible-lookup
        numbers.indexOf("1"); // $ java/incompatible-lookup
        users.get(1L);
        users.get(object);
        users.get(null);
        users.get(id);
        shorts.remove(1);
        numbers.contains(1.5f);
        lists.contains(new LinkedList<String>());
        anything.contains("");
        raw.contains("");
    }
}
