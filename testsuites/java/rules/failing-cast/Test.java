import java.util.*;

public class Test {
  static class Shape {}
  static class Circle extends Shape {}
  static class Square extends Shape {}

  private final Shape held = new Square();

  private static Shape make() { return new Square(); }

  void unreached() {
    Collection<String> names = new HashSet<>();
    List<String> list = (List<String>) names; // $ java/failing-cast
    Set<String> set = (Set<String>) names;
  }

  public void across(boolean flag) {
    Circle made = (Circle) make(); // $ java/failing-cast
    Circle field = (Circle) held; // $ java/failing-cast
    Square right = (Square) make();
    Circle sometimes = (Circle) (flag ? make() : new Circle());
    Object boxed = 1;
    String text = (String) boxed; // $ java/failing-cast
    List<Object> shapes = new ArrayList<>();
    shapes.add(new Square());
    Circle element = (Circle) shapes.get(0); // $ java/failing-cast
  }

  public void fromOutside(Shape shape, Object any) {
    Circle circle = (Circle) shape;
    String text = (String) any;
  }

  public void guarded() {
    Shape shape = new Square();
    if (shape instanceof Circle) System.out.println((Circle) shape);
  }

  public void tagged(int kind) {
    if (kind == 1) System.out.println((Circle) make());
  }

  public void expected() {
    try {
      Circle circle = (Circle) make();
    } catch (ClassCastException e) {}
  }
}
