class Base {
    static String source() { return null; }
    static void sink(Object value) {}
    static boolean isSafe(String text) { return text == null; }
    static final boolean DEBUG = false;
}

class Box {
    String value;
    String other;
    Box next;

    Box() {}
    Box(String value) { this.value = value; }
    String getValue() { return value; }
    Box getNext() { return next; }
    void setValue(String value) { this.value = value; }
}
