import java.util.concurrent.locks.*;

class Aliases {
  private final Lock own = new ReentrantLock();

  void copyOfField(boolean early) {
    Lock copy = own;
    own.lock();
    if (early) {
      copy.unlock();
      return;
    }
    own.unlock();
  }

  void copyOfParameter(Lock given, boolean early) {
    Lock copy = given;
    copy.lock();
    if (early) {
      given.unlock();
      return;
    }
    copy.unlock();
  }

  void another(Lock given, Lock other, boolean early) {
    Lock copy = early ? other : given;
    given.lock(); // $ java/unreleased-lock
    if (early) {
      copy.unlock();
      return;
    }
    given.unlock();
  }
}
