import java.io.*;
import java.util.concurrent.locks.ReentrantLock;

class Test {
    void test(File file, FileInputStream in, ByteArrayInputStream memory, ReentrantLock lock, byte[] buffer)
            throws IOException {
        file.delete(); // $ java/ignored-status
        in.read(buffer); // $ java/ignored-status
        lock.tryLock(); // $ java/ignored-status
        if (!file.delete()) return;
        int length = in.read(buffer);
        in.read();
        new java.util.concurrent.SynchronousQueue<File>().offer(file); // $ java/ignored-status
        new java.util.concurrent.LinkedBlockingQueue<File>().offer(file);
        memory.read(buffer);
    }
}
