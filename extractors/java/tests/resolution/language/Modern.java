import module java.sql;

class Modern {
    sealed interface Shape<T> permits Pair, Colour {}
    record Pair<T>(T first, int... rest) implements Shape<T> { Pair { first/*=local*/.hashCode(); } }
    enum Colour implements Shape<String> { RED { int n() { return 1; } }, GREEN(2); Colour() {} Colour(int n) {} }

    Modern(int n) {
        if (n < 0) throw new Error();
        this();
    }

    Modern() {}

    void use(Shape<String> shape, Colour colour, Connection connection) throws Exception {
        var length = switch (shape) {
            case Pair(var first, _) when first/*:String*/.isEmpty() -> 0;
            case Pair<String> pair -> pair.first()/*:String*/.length();
            case Colour _ -> { yield 2L; }
        };
        use(shape, Colour.valueOf("" + length/*:long*/)/*=Colour.valueOf(String)*/, null);
        switch (colour) { case RED/*=Colour.RED*/: break; case null, default: colour.ordinal()/*=Enum.ordinal()*/; }
        new Pair<>("", 1, 2)/*=Pair.Pair(Object,int[])*/;
        try (connection; var _ = connection.createStatement()/*:Statement*/) {}
    }
}
