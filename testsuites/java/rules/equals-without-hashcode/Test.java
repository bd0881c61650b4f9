class Test {
    int x;

    public boolean equals(Object o) { return o instanceof Test t && t.x == x; } // $ java/equals-without-hashcode

    static class Both {
        public boolean equals(Object o) { return o instanceof Both; }
        public int hashCode() { return 1; }
    }

    static class Inherits extends Both {
        public boolean equals(Object o) { return o instanceof Inherits; }
    }

    static class InheritsFromLibrary extends java.util.Date {
        public boolean equals(Object o) { return o instanceof InheritsFromLibrary; }
    }

    static class InheritsFromMissing extends org.example.Base {
        public boolean equals(Object o) { return o instanceof InheritsFromMissing; }
    }

    static class Identity {
        public boolean equals(Object o) { return this == o; }
    }

    record Generated(int x) {
        public boolean equals(Object o) { return o instanceof Generated g && g.x == x; }
    }
}
