import java.util.*;

class Test {
    enum Status { PAID }

    static class Name {
        public boolean equals(Object o) { return o instanceof String; }
    }

    void test(Status status, String text, Long id, CharSequence sequence, Name name, boolean b) {
        b = status.equals("PAID"); // $ java/incompatible-equals
        b = text.equals('a'); // $ java/incompatible-equals
        b = id.equals(1); // $ java/incompatible-equals
        b = Objects.equals(text, new StringBuilder()); // $ java/incompatible-equals
        b = text.equals(new char[0]); // $ java/incompatible-equals
        b = id.equals(1L);
        b = text.equals(sequence);
        b = name.equals(text);
        b = new ArrayList<String>().equals(new LinkedList<String>());
        org.junit.Assert.assertFalse(text.equals(id));
    }
}
