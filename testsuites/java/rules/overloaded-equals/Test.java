class Test {
    public boolean equals(Test other) { return true; } // $ java/overloaded-equals

    static class Both {
        public boolean equals(Both other) { return true; }
        public boolean equals(Object other) { return other instanceof Both b && equals(b); }
    }

    static class Helper {
        private boolean equals(Helper other) { return true; }
        public boolean equals(String text) { return true; }
    }
}
