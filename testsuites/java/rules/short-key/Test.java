import java.security.*;
import java.security.spec.ECGenParameterSpec;
import javax.crypto.KeyGenerator;

class Test {
    void generate() throws Exception {
        KeyPairGenerator rsa = KeyPairGenerator.getInstance("RSA");
        rsa.initialize(1024); // $ java/short-key
        rsa.initialize(2048);
        KeyPairGenerator curve = KeyPairGenerator.getInstance("EC");
        curve.initialize(256);
        curve.initialize(new ECGenParameterSpec("secp160r1")); // $ java/short-key
        curve.initialize(new ECGenParameterSpec("secp256r1"));
        KeyGenerator.getInstance("AES").init(64); // $ java/short-key
    }
}
