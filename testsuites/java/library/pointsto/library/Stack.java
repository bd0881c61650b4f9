public class Stack {
  private static class Cursor implements Runnable {
    public void run() {}

    void unused() {}
  }

  public void push(Object value) { grow(); }

  public static Runnable cursor() { return new Cursor(); }

  private void grow() {}

  private void shrink() {}

  void internal() {}
}
