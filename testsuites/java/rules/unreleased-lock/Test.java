import java.util.concurrent.locks.*;

class Test {
  private final ReentrantLock lock = new ReentrantLock();
  private final Lock forgotten = new ReentrantLock();
  private final ReadWriteLock table = new ReentrantReadWriteLock();

  void early(boolean done) {
    lock.lock(); // $ java/unreleased-lock
    if (done) return;
    lock.unlock();
  }

  void tried(boolean bad) {
    if (!lock.tryLock()) return; // $ java/unreleased-lock
    if (bad) throw new IllegalStateException();
    lock.unlock();
  }

  void never() { forgotten.lock(); } // $ java/unreleased-lock

  void safe(boolean needed) {
    table.readLock().lock();
    try { if (needed) return; } finally { table.readLock().unlock(); }
    if (needed) lock.lock();
    if (needed) lock.unlock();
    lock.lock();
    if (lock.isHeldByCurrentThread()) lock.unlock();
    lock.lock();
    finish();
  }

  void optional(ReadWriteLock shared) {
    Lock held = null;
    if (shared != null) { held = shared.readLock(); held.lock(); }
    try { Thread.yield(); } finally { if (held != null) held.unlock(); }
  }

  void start() { lock.lock(); }
  void finish() { lock.unlock(); }

  void pause() {
    lock.unlock();
    try { Thread.yield(); } finally { lock.lock(); }
  }
}
