// The source of ../sample.jar: javac -encoding UTF-8 -d out Box.java && jar cfM ../sample.jar -C out .
package sample;

import java.util.List;
import java.util.function.Function;

public class Box<T extends CharSequence> implements Comparable<Box<T>> {
    public static final String NAME = "café";
    public static final long BIG = 5_000_000_000L;
    public static final boolean ON = true;
    public static final char LETTER = 'x';

    public T value;

    public class Lid {
        public Lid(int size) {}
    }

    public <R> List<R> map(Function<? super T, ? extends R> function) throws java.io.IOException {
        return List.of(function.apply(value));
    }

    public static int count(String... items) {
        return items.length;
    }

    @Override
    public int compareTo(Box<T> other) {
        return 0;
    }
}
