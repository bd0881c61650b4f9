import java.util.List;

class Test {
    void test(Long id, Long other, long plain, List<Integer> numbers, Boolean flag, boolean b) {
        b = id == other; // $ java/boxed-identity
        b = numbers.get(0) != numbers.get(1); // $ java/boxed-identity
        b = id == plain;
        b = id == null;
        b = flag == Boolean.TRUE;
    }

    static final Integer SMALL = 1, LARGE = 1000;

    boolean isSmall(Integer n) { return n == SMALL; }

    boolean isLarge(Integer n) { return n == LARGE; } // $ java/boxed-identity

    boolean shortCut(Long a, Long b) { return a == b || a != null && a.equals(b); }

    boolean bothAbsent(Long a, Long b) {
        if (a == null || b == null) {
            return a == b;
        }
        return a.longValue() == b;
    }
}
