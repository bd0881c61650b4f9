import javax.servlet.http.HttpServletRequest;
import org.slf4j.*;

class Test {
    void log(HttpServletRequest request, Logger log) {
        String name = request.getParameter("name");
        log.warn("Failed for {}", name); // $ java/log-injection
        LoggerFactory.getLogger("a").info("Failed for " + name); // $ java/log-injection
        log.warn("Failed for {}", name.replaceAll("[\\r\\n]", "_"));
        log.warn("Failed for {}", name.replaceAll("\n|\r", "_"));
        log.warn("Failed for {}", name.replace('\n', '_').replace('\r', '_'));
        log.warn("Failed for {}", name.replace('a', '_')); // $ java/log-injection
    }
}
