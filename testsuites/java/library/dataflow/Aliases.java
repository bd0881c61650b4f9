import java.util.*;

class Aliases extends Base {
  static class Log {
    final StringBuilder text;

    Log(StringBuilder text) { this.text = text; }
  }

  static final Box SHARED = new Box();
  Box own = new Box();

  void copies(Box given) {
    Box box = new Box(), copy = box;
    sink(box.value);
    copy.value = source();
    sink(box.value); // $ test/flow
    sink(box.other);

    Box same = given;
    given.setValue(source());
    sink(same.getValue()); // $ test/flow
  }

  void choices(boolean flag) {
    Box left = new Box(), right = new Box(), either = flag ? left : right;
    left.value = source();
    sink(either.value); // $ test/flow
    sink(right.value);
    either.other = source();
    sink(right.other); // $ test/flow

    Box box = new Box(), maybe = new Box();
    if (flag) maybe = box;
    box.value = source();
    sink(maybe.value); // $ test/flow
  }

  void overwritten(boolean flag) {
    Box box = new Box(), copy = box, maybe = flag ? box : new Box();
    box.value = source();
    maybe.value = "";
    sink(box.value); // $ test/flow
    copy.value = "";
    sink(box.value);
  }

  void apart(boolean flag) {
    Box box = new Box(), copy = box;
    copy = new Box();
    copy.value = source();
    sink(box.value);
    box.other = source();
    sink(copy.other);

    Box first = new Box(), second = first;
    if (flag) {
      first.value = source();
      return;
    }
    sink(second.value);
  }

  void loops() {
    Box kept = new Box(), alias = kept;
    for (int i = 0; i < 2; i++) {
      Box fresh = new Box();
      sink(fresh.value);
      sink(kept.value); // $ test/flow
      Box copy = fresh;
      copy.value = source();
      alias.value = source();
    }
  }

  void putFirst() {
    Box inner = new Box(), middle = new Box(), outer = new Box();
    outer.next = middle;
    middle.next = inner;
    Box again = middle.getNext();
    sink(outer.next.next.value);
    inner.value = source();
    sink(outer.next.next.value); // $ test/flow
    sink(again.value); // $ test/flow
    sink(outer.next.value);

    StringBuilder text = new StringBuilder();
    Log log = new Log(text);
    text.append(source());
    sink(log.text); // $ test/flow
  }

  void replaced() {
    Box old = new Box(), outer = new Box();
    outer.next = old;
    outer.next = new Box();
    old.value = source();
    sink(outer.next.value);
  }

  void fill() {
    Box box = own, shared = SHARED;
    box.value = source();
    shared.other = source();
  }

  void taken(Box outer, Box[] row) {
    Box inner = outer.next.getNext(), first = row[0];
    inner.value = source();
    first.value = source();
    sink(outer.next.next.value); // $ test/flow
    sink(row[0].value); // $ test/flow
    sink(row[1].value);
    fill();
    sink(own.value); // $ test/flow
    sink(SHARED.other); // $ test/flow
  }

  void containers(List<Box> boxes, Map<String, List<String>> groups, String key) {
    for (Box box : boxes) box.value = source();
    sink(boxes.get(0).value); // $ test/flow

    List<String> group = groups.get(key);
    if (group == null) {
      group = new ArrayList<>();
      groups.put(key, group);
    }
    group.add(source());
    sink(groups.get(key).get(0)); // $ test/flow

    List<String> part = new ArrayList<>(), all = new ArrayList<>();
    all.addAll(part);
    List<String> copy = new ArrayList<>(part);
    part.add(source());
    sink(all);
    sink(copy);
  }
}
