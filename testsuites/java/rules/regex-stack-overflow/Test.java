class Test {
    void test(String s) {
        s.matches("(a|b)*"); // $ java/regex-stack-overflow
        s.matches("[ab]*");
        s.replaceAll("/\\*(.|\\n)*?\\*/", ""); // $ java/regex-stack-overflow
        s.replaceAll("(?s)/\\*.*?\\*/", "");
        s.matches("\"(?:[^\"\\\\]|\\\\.)*+\"");
    }
}
