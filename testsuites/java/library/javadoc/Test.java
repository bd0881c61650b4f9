class Test {
    /**
     * Adds two
     * numbers. {@code
     *   @NotATag
     * }
     * @param a the first
     * @throws ArithmeticException on
     *     overflow
     * @return the sum
     */
    // A remark.
    @Deprecated(since = "2")
    @SuppressWarnings({ "a", "b" })
    int add(int a) { return a; }

    /// Markdown,
    /// in two lines.
    int field;
}
