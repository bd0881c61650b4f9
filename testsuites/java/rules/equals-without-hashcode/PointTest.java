import org.junit.Test;

class PointTest {
    int x;

    public boolean equals(Object other) { return other instanceof PointTest p && p.x == x; }
}
