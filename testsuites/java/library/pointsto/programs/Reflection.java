import java.lang.reflect.Method;

/** Classes, methods and fields that are found by constant names. */
class Reflection {
  static class Plugin extends Item {
    Object setting;

    public Plugin() { super(""); }

    public Object produce(Object given) { return given; }

    public static Object shared() { return create(); }
  }

  static Object create() { return new Item("static"); }

  static Object load(String name) throws Exception {
    return Class.forName(name).getDeclaredConstructor().newInstance();
  }

  public static void main(String[] arguments) throws Exception {
    Object plugin = load("Reflection$Plugin");
    Probe.see(plugin, "new Plugin by reflection");
    Method produce = Plugin.class.getMethod("produce", Object.class);
    Probe.see(produce.invoke(plugin, new Item("given")), "given");
    Probe.see(Plugin.class.getMethod("shared").invoke(null), "static");
    Plugin.class.getDeclaredField("setting").set(plugin, new Item("set"));
    Probe.see(((Plugin) plugin).setting, "set");
    Probe.see(Plugin.class.getDeclaredField("setting").get(plugin), "set");
  }
}
