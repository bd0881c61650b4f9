import java.util.function.*;

class Test extends Thread {
    static int count = 1;
    String name = "";

    Test() { super("t"); }

    record Box(String value) { Box { value = value.trim(); } }

    @lombok.Value @lombok.Builder static class User { String mail; }

    void functions(StringBuilder text) {
        Consumer<String> bound = text::append;
        Function<String, Integer> unbound = String::length;
        Supplier<String> lambda = () -> name;
        new Thread("a") { int n = 2; };
    }
}
