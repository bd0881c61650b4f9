import java.io.*;
import java.util.function.IntSupplier;

class Flow {
    boolean test() { return true; }

    int conditions(int x, Object o) {
        boolean small = x < 3 && !test();
        if (small || o instanceof String s && s.isEmpty()) x = 1;
        return x > 0 ? x : -x;
    }

    void loops(int[] values) {
        int sum = 0;
        outer:
        for (int i = 0; i < 9; i++) {
            for (int value : values) {
                if (value == i) continue outer;
                if (value < 0) break outer;
                sum += value;
            }
        }
        do { sum--; } while (sum > 0);
        while (true) { if (test()) return; }
    }

    int switches(int x, Object o) {
        switch (x) {
            case 1:
                x = 5;
            default:
                x++;
                break;
            case 2:
                System.exit(x);
        }
        return switch (o) {
            case Integer i when i > x -> i;
            default -> { yield 0; }
        };
    }

    int exceptions(File file) throws IOException {
        int state = 0;
        try (Reader reader = new FileReader(file)) {
            state = 1;
            if (reader.ready()) return state;
        } catch (FileNotFoundException e) {
            throw new IllegalStateException();
        } finally {
            System.out.print(state);
        }
        return state;
    }

    IntSupplier capture(int x) {
        int y = x + 1;
        return () -> y;
    }
}
