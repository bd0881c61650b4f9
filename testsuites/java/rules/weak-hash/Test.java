import java.security.*;
import org.apache.commons.codec.digest.DigestUtils;

class Test {
    void hash(String text) throws Exception {
        MessageDigest.getInstance("md5"); // $ java/weak-hash
        Signature.getInstance("SHA1withRSA"); // $ java/weak-hash
        DigestUtils.sha1Hex(text); // $ java/weak-hash
        MessageDigest.getInstance("SHA-256");
        DigestUtils.sha256Hex(text);
    }
}
