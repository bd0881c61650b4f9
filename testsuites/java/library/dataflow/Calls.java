import java.util.function.Function;

class Calls extends Base {
    static String shared;
    String own = source();

    static String same(String text) { return text; }
    static String last(String... texts) { return texts[texts.length - 1]; }
    static String deep(String text, int n) { return n == 0 ? text : deep(text, n - 1); }

    void returns() {
        sink(same(source())); // $ test/flow
        sink(same(""));
        sink(last("", source())); // $ test/flow
        sink(deep(source(), 3)); // $ test/flow
    }

    static void fill(Box box) { box.setValue(source()); }

    void fields() {
        Box box = new Box(source()), clean = new Box(""), outer = new Box();
        sink(box.getValue()); // $ test/flow
        sink(box.other);
        sink(clean.getValue());
        box.value = box.value + "!";
        sink(box.value); // $ test/flow
        box.value = "";
        sink(box.value);
        fill(outer.getNext());
        sink(outer.next.value); // $ test/flow
        sink(outer.value);
        sink(new Calls().own); // $ test/flow
    }

    void write() { shared = source(); }
    void read() { sink(shared); } // $ test/flow

    interface Filter { String apply(String text); }
    static class Keep implements Filter { public String apply(String text) { return text; } }
    static class Drop implements Filter { public String apply(String text) { return ""; } }

    void dispatch(Filter injected) {
        Filter drop = new Drop();
        sink(drop.apply(source()));
        sink(injected.apply(source())); // $ test/flow
    }

    static String run(Function<String, String> function, String text) { return function.apply(text); }

    void lambdas() {
        Function<String, String> constant = text -> "";
        sink(constant.apply(source()));
        sink(run(Calls::same, source())); // $ test/flow
        String captured = source();
        Box box = new Box();
        Runnable task = () -> {
            sink(captured); // $ test/flow
            box.value = captured;
        };
        task.run();
        sink(box.value); // $ test/flow
    }
}
