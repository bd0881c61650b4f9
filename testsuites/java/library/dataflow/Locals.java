class Locals extends Base {
    void assignments(boolean flag) {
        String text = source();
        sink("<" + text); // $ test/flow
        sink(flag ? (Object) text : ""); // $ test/flow
        text = "";
        sink(text);
        if (DEBUG) text = source();
        sink(text);
        while (flag) {
            sink(text); // $ test/flow
            text += source();
        }
    }

    void guards() {
        String text = source();
        if (isSafe(text)) sink(text);
        else sink(text); // $ test/flow
        if (!isSafe(text)) text = "default";
        sink(text);
    }

    record Pair(String left, String right) {}

    void patterns() {
        Object pair = new Pair(source(), "");
        if (pair instanceof Pair(String left, String right)) {
            sink(left); // $ test/flow
            sink(right);
        }
    }

    void fail(String text) { throw new RuntimeException(text); }

    void exceptions() {
        try {
            fail(source());
        } catch (RuntimeException e) {
            sink(e); // $ test/flow
        }
        try {
            fail("");
        } catch (RuntimeException e) {
            sink(e);
        }
    }
}
