import java.util.*;

class Test {
    interface Task { void run(); }

    static class Base { public void run() {} }

    static class Both extends Base implements Task {}

    static class Names extends ArrayList<String> {
        @Override public boolean add(String name) { return true; }
    }

    static class Page extends org.web.Servlet {
        @Override void serve() {}
    }

    Task task = () -> {};
    Set<? extends Number>[] sets;
    Map.Entry<String, int[]> entry;
}
