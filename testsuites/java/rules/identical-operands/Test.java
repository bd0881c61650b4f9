import java.util.Iterator;

class Test {
    int x;
    volatile int shared;

    int getX() { return x; }

    void test(Test other, boolean flag, double real, Iterator<String> words, String text) {
        flag = x == x; // $ java/identical-operands
        flag = this.x < x; // $ java/identical-operands
        flag = other.getX() != other.getX(); // $ java/identical-operands
        flag = text.isEmpty() || text.isEmpty(); // $ java/identical-operands
        x = (x + 1) - (x + 1); // $ java/identical-operands
        flag = x == other.x;
        flag = real != real;
        flag = words.next() == words.next();
        flag = shared == shared;
        flag = text.startsWith("a") || text.startsWith("b");
        x = x * x + (x + 1) - (x - 1) + 1000 / 1000;
    }
}
