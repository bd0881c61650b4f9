import java.util.Date;

public class Test {
  private static void fill(Object[] row) {
    row[0] = new Date(); // $ java/failing-array-store
  }

  public void stores(boolean flag, Object[] given, Object any) {
    Object[] texts = new String[2];
    texts[0] = "text";
    texts[0] = null;
    texts[0] = any;
    texts[0] = flag ? "text" : new Date();
    texts[1] = new Date(); // $ java/failing-array-store
    Number[] numbers = new Long[1];
    numbers[0] = 1L;
    numbers[0] = 1.5; // $ java/failing-array-store
    fill(texts);
    given[0] = new Date();
    (flag ? texts : new Object[1])[0] = new Date();
    Integer[] counts = { 1 };
    byte[] bytes = new byte[1];
    bytes[0] = 1;
    Byte[] boxes = new Byte[1];
    boxes[0] = 1;
    Character[] letters = { 'a' };
    letters[0] = 97;
  }
}
