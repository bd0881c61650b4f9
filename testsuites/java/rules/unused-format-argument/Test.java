class Test {
    void test(String path, int line) {
        String.format("cannot open {}", path); // $ java/unused-format-argument
        String.format("%s%n", path, line); // $ java/unused-format-argument
        String.format("%2$d", path, line); // $ java/unused-format-argument
        String.format("done",
            path, // $ java/unused-format-argument
            line);
        String.format("%s:%d", path, line);
        String.format("%2$d %1$s %<s", path, line);
    }
}
