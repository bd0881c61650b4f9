class Test {
    void test(String s) {
        s.matches("[A-z]+"); // $ java/regex-suspicious-range
        s.matches("[A-Za-z]+");
        s.matches("[a-zA-Z0-9.-_]+"); // $ java/regex-suspicious-range
        s.matches("[a-zA-Z0-9._-]+");
        s.matches("[ -~]+");
    }
}
