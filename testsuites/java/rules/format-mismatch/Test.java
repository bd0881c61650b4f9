import java.util.Locale;

class Test {
    static void log(int level, String format, Object... arguments) { System.err.printf(format, arguments); }

    void test(String name, int count, double share, Object[] all, Object any) {
        String.format("%s has %d", name); // $ java/format-mismatch
        String.format("%d", name); // $ java/format-mismatch
        String.format(Locale.ROOT, "%.2f", count); // $ java/format-mismatch
        "%2$s".formatted(name); // $ java/format-mismatch
        System.out.printf("%d" + "%", count); // $ java/format-mismatch
        log(1, "%s %s", name); // $ java/format-mismatch
        String.format("%s has %d, %5.1f%%%n", name, count, share);
        String.format("%2$s %1$d %<x %s", count, name);
        String.format("%tY %<td %<tB", 0L);
        String.format("%s %s", all);
        String.format("%d", any);
    }

    void percentSigns(String name, int count) {
        String.format("% %d", name, count); // $ java/format-mismatch
        String.format("%d%% %5% %-5%%n", count);
    }
}
