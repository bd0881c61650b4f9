class Test {
    Test next;

    int size() { return size(); } // $ java/infinite-recursion

    static void log(Object value) {
        String text = "" + value;
        log(text); // $ java/infinite-recursion
    }

    void put(long n) { this.put((int) n); } // $ java/infinite-recursion

    int length() { return next.length(); }

    int count(int n) { return n == 0 ? 0 : count(n - 1); }

    boolean all(int n) { return n == 0 || all(n - 1); }

    void down(int n) {
        if (n == 0) return;
        down(n - 1);
    }

    Runnable later() { return () -> later(); }

    static class Texts extends org.example.Messages {
        String text(String code, Object... arguments) { return text(code, arguments, 1); }

        void close(int mode) { close(mode); } // $ java/infinite-recursion
    }

    public String toString() { return super.toString(); }
}
