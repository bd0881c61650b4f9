import java.io.File;
import java.util.*;
import javax.servlet.http.HttpServletRequest;

class Test {
    void run(HttpServletRequest request) throws Exception {
        String host = request.getParameter("host");
        Runtime.getRuntime().exec("ping " + host); // $ java/command-injection
        Runtime.getRuntime().exec(new String[] {"sh", "-c", host}); // $ java/command-injection
        List<String> words = new ArrayList<>(List.of("sh", "-c"));
        words.add(host);
        new ProcessBuilder(words).start(); // $ java/command-injection
        Runtime.getRuntime().exec("ls", null, new File(host));
        if (host.matches("[a-z0-9][a-z0-9.-]*")) {
            new ProcessBuilder("ping", host).start();
        }
    }
}
