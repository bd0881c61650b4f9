public class Test { // $ java/points-to-fallback
  private static Object make() { return new Object(); }

  public void casts() {
    Object local = new Object();
    String near = (String) local; // $ java/failing-cast
    String far = (String) make();
  }
}
