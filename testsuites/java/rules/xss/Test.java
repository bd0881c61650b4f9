import java.io.*;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.owasp.encoder.Encode;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;

class Test {
    void page(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        response.getWriter().println("<p>" + name); // $ java/xss
        response.getWriter().println("<p>" + Encode.forHtml(name));
        response.getWriter().println("<p>" + name.replace("<", "&lt;"));
        response.getOutputStream().write(name.getBytes()); // $ java/xss
        heading(new PrintWriter(response.getOutputStream()), name);
        System.out.println(name);
        new PrintWriter(new StringWriter()).println(name);
    }

    void heading(PrintWriter out, String text) {
        out.printf("<h1>%s</h1>", text); // $ java/xss
    }

    void json(HttpServletRequest request, HttpServletResponse response) throws Exception {
        response.setContentType("application/json");
        response.getWriter().println(request.getParameter("name"));
    }

    @GetMapping("/a")
    @ResponseBody
    String body(String name) {
        return "<p>" + name; // $ java/xss
    }

    @GetMapping(value = "/b", produces = MediaType.TEXT_PLAIN_VALUE)
    @ResponseBody
    String plain(String name) {
        return name;
    }

    @GetMapping("/c")
    ResponseEntity<String> entity(String name) {
        return ResponseEntity.status(404).body("No " + name); // $ java/xss
    }

    @javax.ws.rs.GET
    javax.ws.rs.core.Response resource(@javax.ws.rs.QueryParam("name") String name) {
        return javax.ws.rs.core.Response.ok("Hello " + name).build(); // $ java/xss
    }

    @GetMapping("/d")
    ResponseEntity<?> converted(String name) {
        return ResponseEntity.ok(java.util.List.of(name));
    }

    @GetMapping("/e")
    String view(String name) {
        return "users/" + name;
    }

    @GetMapping
    @ResponseBody
    @interface Page { }

    @Page
    String composed(String name) {
        return name; // $ java/xss
    }

    void escapedByHand(HttpServletRequest request, HttpServletResponse response) throws Exception {
        String name = request.getParameter("name");
        response.getWriter().print(org.apache.commons.lang3.StringUtils.replace(name, "<", "&lt;"));
    }
}
