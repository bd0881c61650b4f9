import java.util.function.Function;
import java.util.function.Supplier;

/** Virtual, static and special calls, class initialisers, inner classes and lambdas. */
class Calls {
  interface Source {
    Object get();

    default Object twice() { return get(); }
  }

  static class Base {
    public Object get() { return new Item("base"); }
  }

  static class Inherits extends Base implements Source {}

  static class Overrides extends Base {
    public Object get() { return new Item("override"); }

    Object above() { return super.get(); }
  }

  static class NeverMade extends Base {
    public Object get() { return new Item("never"); }
  }

  static class Lazy {
    static final Object VALUE = new Item("lazy");
  }

  static class Unused {
    static { registered = new Item("unused"); }
  }

  static class Registers {
    static { registered = new Item("registered"); }

    static void touch() {}
  }

  enum Colour {
    RED { Object paint() { return new Item("red"); } };

    abstract Object paint();
  }

  static Object registered;
  Object own = new Item("own");

  class Inner {
    Object outer() { return own; }

    class Innermost {
      Supplier<Object> outermost() { return () -> own; }
    }
  }

  static Object last(Object... values) { return values[values.length - 1]; }

  static Object same(Object value) { return value; }

  static class Resource implements AutoCloseable {
    Object closed;

    public void close() { closed = new Item("closed"); }
  }

  public static void main(String[] arguments) throws Exception {
    Base base = new Overrides();
    Probe.see(base.get(), "override");
    Probe.see(new Overrides().above(), "base");
    Source inherited = new Inherits();
    Probe.see(inherited.twice(), "base");
    Probe.see(last(new Item("packed")), "packed");
    Probe.see(Lazy.VALUE, "lazy");
    Registers.touch();
    Probe.see(registered, "registered");
    for (Colour colour : Colour.values()) Probe.see(colour.paint(), "red");

    Calls calls = new Calls();
    Probe.see(calls.new Inner().outer(), "own");
    Probe.see(calls.new Inner().new Innermost().outermost().get(), "own");
    Item captured = new Item("captured");
    Source lambda = () -> captured;
    Probe.see(lambda.get(), "captured");
    Probe.see(new Source() { public Object get() { return captured; } }.get(), "captured");
    class Local {
      Object get() { return captured; }
    }
    Probe.see(new Local().get(), "captured");
    Function<Object, Object> reference = Calls::same;
    Probe.see(reference.apply(captured), "captured");
    Supplier<Object> bound = base::get;
    Probe.see(bound.get(), "override");

    Resource resource = new Resource();
    try (resource) {}
    Probe.see(resource.closed, "closed");
    Item started = new Item("started");
    Thread thread = new Thread(() -> started.first = new Item("run"));
    thread.start();
    thread.join();
    Probe.see(started.first, "run");
  }
}
