import java.io.*;
import java.util.concurrent.locks.*;

class Test {
  void unprotected(Lock lock, Writer out) throws IOException {
    lock.lock(); // $ java/unreleased-lock-on-exception
    out.flush();
    lock.unlock();
  }

  void safe(Lock lock, Writer out) throws IOException {
    lock.lock();
    try { out.flush(); } finally { lock.unlock(); }
  }
}
