class Test {
    void test(double d, float f, boolean b) {
        b = d == Double.NaN; // $ java/nan-comparison
        b = Float.NaN != f; // $ java/nan-comparison
        b = Double.isNaN(d);
        b = d == Double.POSITIVE_INFINITY;
        d = d + Double.NaN;
    }
}
