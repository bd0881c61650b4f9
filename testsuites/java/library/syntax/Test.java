class Test {
    record Pair(Object left, int right) {}

    int statements(int[] items, Object o) throws Exception {
        outer: for (int i = 0, j = 1; i < j; i++) {
            for (var item : items) if (item > 0) continue outer; else break;
            do { break outer; } while (!(i == 1));
        }
        try (var in = System.in) { throw null; } catch (Error | RuntimeException e) {} finally { assert o != null : "o"; }
        switch (items.length) { case 1, 2: default: synchronized (this) { items[0] += -1; } }
        return switch (o) {
            case Pair(String s, int n) when n > 0 -> s.length();
            default -> { yield o instanceof int[] all ? (int) 1L : new int[] { 2 }[0]; }
        };
    }
}
