class Test {
    int test(boolean flag, int a, int b) {
        if (flag) { // $ java/identical-branches
            test(false, a, b);
            a++;
        } else {
            test(false, a, b);
            a++;
        }
        if (flag) { test(false, a, b); } else { test(false, b, a); }
        if (flag) { a++; } else { ++a; }
        if (flag) { a++; } else { a++; b++; }
        if (flag) { /* nothing */ } else { /* nothing */ }
        if (flag) a = 1; else if (a > b) a = 2; else a = 2;
        for (;;) { if (a > b) break; else continue; }
        b = flag ? 1 : 2;
        return flag ? a + 1 : a + 1; // $ java/identical-branches
    }
}
