import java.security.*;
import javax.crypto.Cipher;
import javax.crypto.spec.*;

class Test {
    static final byte[] IV = {1, 2, 3, 4, 5, 6, 7, 8};

    void encrypt(byte[] given, byte[] message) {
        new IvParameterSpec(IV); // $ java/fixed-iv
        new IvParameterSpec("0123456789abcdef".getBytes()); // $ java/fixed-iv
        new GCMParameterSpec(128, new byte[12]); // $ java/fixed-iv
        new IvParameterSpec(given);
        byte[] drawn = new byte[16];
        new SecureRandom().nextBytes(drawn);
        new IvParameterSpec(drawn);
        byte[] copied = new byte[16];
        System.arraycopy(message, 0, copied, 0, 16);
        new IvParameterSpec(copied);
    }

    void decrypt(Cipher cipher, Key key) throws Exception {
        cipher.init(Cipher.DECRYPT_MODE, key, new IvParameterSpec(IV));
    }

    void wrapKey(java.security.Key once) throws Exception {
        javax.crypto.Cipher.getInstance("AES/CBC/NoPadding")
            .init(1, once, new javax.crypto.spec.IvParameterSpec(new byte[16]));
    }
}
