class Test {
    void test(String s) {
        s.matches("(a+)+b"); // $ java/redos
        s.matches("a+b");
    }
}
