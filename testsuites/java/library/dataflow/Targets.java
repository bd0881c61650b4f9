import java.util.*;
import java.util.function.*;

class Targets extends Base {
  interface Step { String apply(String text); }

  static class Keep implements Step { public String apply(String text) { return text; } }

  static class Drop implements Step { public String apply(String text) { return ""; } }

  static class Blank implements Step { public String apply(String text) { return " "; } }

  static class Print implements Consumer<String> {
    public void accept(String text) { sink(text); } // $ test/flow
  }

  @interface Injected {}

  private final Step given;
  private Step replaced = new Drop();
  @Injected private Step injected = new Drop();
  public Step open = new Drop();

  private Targets(Step given) { this.given = given; }

  static Targets create() { return new Targets(new Blank()); }

  static Step harmless(boolean flag) {
    if (flag) return new Drop();
    return text -> "";
  }

  void replace() { replaced = new Keep(); }

  void variables(boolean flag) {
    Step step = flag ? new Drop() : null;
    if (step == null) step = new Blank();
    sink(step.apply(source()));
    if (flag) step = new Keep();
    sink(step.apply(source())); // $ test/flow
    Step made = harmless(flag);
    sink(made.apply(source()));
    Runnable later = () -> sink(made.apply(source()));
  }

  void fields() {
    sink(given.apply(source()));
    sink(replaced.apply(source())); // $ test/flow
    sink(injected.apply(source())); // $ test/flow
    sink(open.apply(source())); // $ test/flow
  }

  private void internal(Step step) { sink(step.apply(source())); }

  public void published(Step step) { sink(step.apply(source())); } // $ test/flow

  void parameters() {
    internal(new Drop());
    published(new Drop());
  }

  private final Map<String, UnaryOperator<String>> table = new HashMap<>();

  void register() { table.put("trim", text -> text.trim()); }

  void containers(String name, List<UnaryOperator<String>> others) {
    sink(table.get(name).apply(source())); // $ test/flow
    for (UnaryOperator<String> other : others) sink(other.apply(source()));
    UnaryOperator<String>[] row = new UnaryOperator[] { text -> text };
    sink(row[0].apply(source())); // $ test/flow
    List.of(source()).forEach(new Print());
  }
}
