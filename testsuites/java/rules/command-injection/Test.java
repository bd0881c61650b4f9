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

    void arguments(HttpServletRequest request) throws Exception {
        String file = request.getParameter("file");
        new ProcessBuilder("wc", "-l", file).start();
        new ProcessBuilder("/bin/bash", "-c", file).start(); // $ java/command-injection
        new ProcessBuilder(file, "-l").start(); // $ java/command-injection
        Runtime.getRuntime().exec(new String[] {"wc", file});
        List<String> words = new ArrayList<>();
        words.add("wc");
        words.add(file);
        new ProcessBuilder(words).start();
    }

    void configuredProgram(HttpServletRequest request, File tool) throws Exception {
        List<String> words = new ArrayList<>();
        words.add(tool.getPath());
        words.add(request.getParameter("file"));
        Runtime.getRuntime().exec(words.toArray(new String[0]));
        Runtime.getRuntime().exec(new String[] {request.getParameter("tool"), "-l"}); // $ java/command-injection
    }

    void configuredShell(HttpServletRequest request, String shell) throws Exception {
        String[] words = {shell, "-c", request.getParameter("line")};
        Runtime.getRuntime().exec(words); // $ java/command-injection
    }
}
