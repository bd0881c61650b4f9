import java.net.*;
import java.net.http.HttpRequest;
import java.util.Set;
import javax.servlet.http.HttpServletRequest;
import org.springframework.web.client.RestTemplate;

class Test {
    static final Set<String> HOSTS = Set.of("feeds.example");

    void fetch(HttpServletRequest request, RestTemplate rest, String base) throws Exception {
        String text = request.getParameter("url");
        new URL(text).openStream(); // $ java/ssrf
        HttpRequest.newBuilder(URI.create("https://" + text + "/feed")); // $ java/ssrf
        rest.getForObject(text, String.class); // $ java/ssrf
        rest.getForObject("https://feeds.example/{id}", String.class, text);
        rest.getForObject(base + "/" + text, String.class);
        rest.getForObject(String.format("%s/feeds/%s", base, text), String.class);
        rest.getForObject(String.format("https://%s/feeds", text), String.class); // $ java/ssrf
        StringBuilder url = new StringBuilder(base);
        url.append("?id=");
        url.append(text);
        rest.getForObject(url.toString(), String.class);
    }

    void checked(HttpServletRequest request) throws Exception {
        URL url = new URL(request.getParameter("url"));
        if (HOSTS.contains(url.getHost())) {
            url.openStream();
        }
    }

    void relay(HttpServletRequest request, String peer) throws Exception {
        new URL("http://" + peer + request.getRequestURI()).openStream();
        new URL("http://" + peer + request.getQueryString()).openStream(); // $ java/ssrf
    }

    void fill(HttpServletRequest request, String template) throws Exception {
        String id = request.getParameter("id");
        new URL(template.replace("{id}", id)).openStream();
        new URL("http://{id}/".replace("{id}", id)).openStream(); // $ java/ssrf
    }

    void localFile(HttpServletRequest request) throws Exception {
        new java.io.File("/srv", request.getParameter("name")).toURI().toURL().openStream();
    }

    void ownAddress(HttpServletRequest request) throws Exception {
        new URL(request.getRequestURL().toString()).openStream();
    }
}
