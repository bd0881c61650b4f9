import java.util.function.IntSupplier;

class Test {
    int test(int n) {
        while (n > 0) {
            try {
                return 1;
            } finally {
                for (;;) { if (n > 1) break; else continue; }
                IntSupplier later = () -> { return 2; };
                n = switch (n) { case 1 -> 2; default -> { yield 3; } };
                if (n == 1) break; // $ java/jump-out-of-finally
                if (n == 2) continue; // $ java/jump-out-of-finally
                if (n == 3) return 3; // $ java/jump-out-of-finally
            }
        }
        return 0;
    }
}
