import org.example.RemoteException;

class Test {
    static class Failure extends RuntimeException {}

    void test(int n) {
        if (n < 0) new IllegalArgumentException("negative"); // $ java/exception-not-thrown
        if (n == 0) new Failure(); // $ java/exception-not-thrown
        if (n == 1) new RemoteException(); // $ java/exception-not-thrown
        if (n == 2) throw new Failure();
        new Failure().printStackTrace();
        new Thread();
        Runnable expectedToFail = () -> new Failure();
        try {
            new java.sql.SQLException((String) null);
            org.junit.Assert.fail();
        } catch (NullPointerException expected) {}
    }
}
