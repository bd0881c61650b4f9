import java.sql.DriverManager;
import javax.crypto.spec.SecretKeySpec;

class Test {
    static final String KEY = "0123456789abcdef"; // $ java/hard-coded-credential

    void connect(String url) throws Exception {
        DriverManager.getConnection(url, "shop", "s3cret"); // $ java/hard-coded-credential
        DriverManager.getConnection(url, "shop", System.getenv("PASSWORD"));
        DriverManager.getConnection(url, "sa", "");
        new SecretKeySpec(KEY.getBytes(), "AES");
    }

    record Setting(String value) { }

    Setting[] settings = {new Setting("red"), new Setting("en"), new Setting("8080"), new Setting("/tmp")};

    void configured(String url, Setting password) throws Exception {
        DriverManager.getConnection(url, "shop", password.value());
    }
}
