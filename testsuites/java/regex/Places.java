class Places {
    static final String TAIL = "\t[B-y]";

    void test(String s) {
        s.matches("\\d\"\101[A-z]");
        s.matches("\u0041é[C-x]");
        s.matches("x" + TAIL);
        s.matches("[D-" + "w]");
        s.matches("😀[E-v]");
        s.matches("""
            (?x) \\d  
              [F-u] \
            [G-t]
            """);
    }
}
