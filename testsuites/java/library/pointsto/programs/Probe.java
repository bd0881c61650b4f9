/** Asks the tests' questions. In a real run it logs the answers, for scripts/check_points_to.py. */
class Probe {
  /** The worked answer lists the labels of the objects that the analysis finds for `value`. */
  static void see(Object value, String answer) {
    if (value instanceof Item seen) log("object", seen.origin);
    else log("object", value == null ? "null" : "unlabelled");
  }

  static void see(Exceptions.Failure value, String answer) { log("object", value.origin); }

  /** The worked answer is `must`, `may` or `no`. */
  static void same(Object a, Object b, String answer) {
    log("same", a != b ? "no" : a == null ? "null" : "yes");
  }

  /** Gets the place of the `new` that is making `object`. */
  static String origin(Object object) {
    var skipped = new java.util.HashSet<String>();
    for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass())
      skipped.add(type.getName());
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      boolean isOwn = frame.getModuleName() == null && !frame.getClassName().equals("Probe");
      if (isOwn && !skipped.contains(frame.getClassName())) return place(frame);
    }
    return "outside";
  }

  private static void log(String question, String answer) {
    System.out.println(question + " " + place(new Throwable().getStackTrace()[2]) + " " + answer);
  }

  private static String place(StackTraceElement frame) {
    return frame.getFileName() + ":" + frame.getLineNumber();
  }
}

class Item {
  final String origin = Probe.origin(this);
  Object first, second;

  Item(String label) {}
}
