class Test {
    void test(boolean flag, int n) {
        if (flag); { n++; } // $ java/stray-semicolon
        if (flag); // $ java/stray-semicolon
            n++;
        for (int i = 0; i < n; i++); { n--; } // $ java/stray-semicolon
        while (n-- > 0);
        n++;
        if (flag); else n++;
        if (flag) { n++; };
    }
}
