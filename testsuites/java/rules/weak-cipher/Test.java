import java.util.Properties;
import javax.crypto.*;

class Test {
    static final String OLD = "DESede";

    void choose(Properties settings) throws Exception {
        Cipher.getInstance("DES/CBC/PKCS5Padding"); // $ java/weak-cipher
        Cipher.getInstance(OLD + "/CBC/NoPadding"); // $ java/weak-cipher
        Cipher.getInstance("AES"); // $ java/weak-cipher
        KeyGenerator.getInstance("RC4"); // $ java/weak-cipher
        KeyGenerator.getInstance("AES");
        Cipher.getInstance("AES/GCM/NoPadding");
        Cipher.getInstance("RSA/ECB/OAEPWithSHA-256AndMGF1Padding");
        Cipher.getInstance(settings.getProperty("old.cipher", "AES/GCM/NoPadding")); // $ java/weak-cipher
        Cipher.getInstance(settings.getProperty("new.cipher", "DES"));
        Cipher.getInstance(settings.getProperty("unset.cipher", "DES")); // $ java/weak-cipher
        named("Blowfish");
    }

    Cipher named(String name) throws Exception {
        return Cipher.getInstance(name); // $ java/weak-cipher
    }

    void oneFlaw() throws Exception {
        SecretKeyFactory.getInstance("DES");
        Cipher.getInstance("DES/CBC/NoPadding"); // $ java/weak-cipher
    }

    boolean isAvailable() {
        try {
            Cipher.getInstance("RC4");
            return true;
        } catch (Exception absent) {
            return false;
        }
    }
}
