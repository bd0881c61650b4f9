class Test {
    void test(String s) {
        s.matches("((\\w+,){100};){100}"); // $ java/regex-not-analysed
        s.matches("((\\w+,){2};){2}");
    }
}
