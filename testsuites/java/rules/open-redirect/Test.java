import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.springframework.web.bind.annotation.*;

class Test {
    void send(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String next = request.getParameter("next");
        response.sendRedirect("/items/" + next);
        response.sendRedirect("https://shop.example/" + next);
        response.sendRedirect(request.getContextPath() + "/login?next=" + next);
        response.sendRedirect(next); // $ java/open-redirect
        response.sendRedirect("/" + next); // $ java/open-redirect
        response.sendRedirect("https://shop.example" + next); // $ java/open-redirect
        response.sendRedirect(next + "/items/" + next); // $ java/open-redirect
        response.setHeader("Location", next); // $ java/open-redirect
    }

    @GetMapping("/a")
    String anywhere(String next) {
        return "redirect:" + next; // $ java/open-redirect
    }

    @GetMapping("/b")
    String within(String id) {
        return "redirect:/items/" + id;
    }

    void samePage(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.sendRedirect(request.getRequestURI() + "/");
    }

    static String getHostName(String url) { return java.net.URI.create(url).getHost(); }

    void byHost(HttpServletRequest request, HttpServletResponse response, String[] hosts) throws Exception {
        String next = request.getParameter("next");
        if (org.apache.commons.lang3.StringUtils.equalsAny(getHostName(next), hosts)) {
            response.sendRedirect(next);
        }
    }

    java.util.List<String> prefixes;

    boolean isTrustedUrl(String url) { return prefixes.stream().anyMatch(url::startsWith); }

    boolean isValidUrl(String url) { return url.contains(":"); }

    void byHelper(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String next = request.getParameter("next");
        if (isTrustedUrl(next)) response.sendRedirect(next);
        if (isValidUrl(next)) response.sendRedirect(next); // $ java/open-redirect
    }
}
