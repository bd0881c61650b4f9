import org.junit.Test;

class SealerTest {
    @Test
    void knownAnswer() { Sealer.parameters("twelve bytes".getBytes()); }
}
