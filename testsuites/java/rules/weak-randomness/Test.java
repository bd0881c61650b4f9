import java.security.SecureRandom;
import java.util.Random;
import javax.crypto.spec.IvParameterSpec;

class Test {
    final Random shared = new Random();

    void draw() {
        String resetToken = Long.toHexString(new Random().nextLong()); // $ java/weak-randomness
        String apiKey = "k" + (int) (Math.random() * 1000); // $ java/weak-randomness
        Random strong = new SecureRandom();
        String csrfToken = Long.toHexString(strong.nextLong());
        int delay = new Random().nextInt(100);
        byte[] bytes = new byte[16];
        new Random().nextBytes(bytes);
        new IvParameterSpec(bytes); // $ java/weak-randomness
    }

    String newPassword() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            text.append("abcdef".charAt(shared.nextInt(6)));
        }
        return text.toString(); // $ java/weak-randomness
    }
}
