import static org.junit.Assert.assertFalse;

class LookupTest {
    void otherTypes(java.util.Set<String> names) {
        assertFalse(names.contains(1));
        names.remove(1); // $ java/incompatible-lookup
    }
}
