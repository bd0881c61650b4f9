import java.util.Iterator;

class Test {
    int test(String unit, int n, Iterator<String> words) {
        if (unit.equals("s")) return 1;
        else if (unit.equals("m")) return 60;
        else if (n > 0) return 0;
        else if (unit.equals("m")) return 3600; // $ java/repeated-condition
        if (n > 0) return 1;
        else if (n >= 0) return 2;
        else if (n++ == -1) return 3;
        else if (n > 0) return 4;
        if (words.next() == null) return 1;
        else if (words.next() == null) return 2;
        return 0;
    }
}
