import java.io.*;
import java.nio.file.*;
import javax.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.multipart.MultipartFile;

class Test {
    HttpServletRequest request;
    Path folder;

    void open() throws Exception {
        String name = request.getParameter("name");
        new FileInputStream("/srv/" + name); // $ java/path-traversal
        Files.readString(folder.resolve(name)); // $ java/path-traversal
        new File("/srv", new File(name).getName()).delete();
        Files.copy(request.getInputStream(), folder.resolve("upload"));
    }

    @PostMapping("/upload")
    void upload(MultipartFile file) throws Exception {
        file.transferTo(folder.resolve(file.getOriginalFilename())); // $ java/path-traversal
    }

    void normalised() throws Exception {
        Path file = folder.resolve(request.getParameter("name")).normalize();
        if (file.startsWith(folder)) {
            Files.readString(file);
        }
    }

    void notNormalised() throws Exception {
        Path file = folder.resolve(request.getParameter("name"));
        if (file.startsWith(folder)) {
            Files.readString(file); // $ java/path-traversal
        }
    }

    void canonical() throws Exception {
        File file = new File("/srv", request.getParameter("name"));
        String path = file.getCanonicalPath();
        if (!path.startsWith("/srv/")) {
            return;
        }
        file.delete();
    }

    void noParent() throws Exception {
        String name = request.getParameter("name");
        if (name.indexOf("..") == -1) {
            new FileInputStream("/srv/" + name);
        }
        if (name.contains("..")) {
            new FileInputStream("/srv/" + name); // $ java/path-traversal
        }
    }

    void lastPart() throws Exception {
        String name = request.getParameter("name");
        new FileInputStream("/srv/upload" + name.substring(name.lastIndexOf('.')));
        new FileInputStream("/srv/" + name.substring(name.lastIndexOf("/") + 1));
        new FileInputStream("/srv/" + name.substring(name.indexOf("/") + 1)); // $ java/path-traversal
    }

    static boolean isWord(String text) {
        for (char c : text.toCharArray()) {
            if (!Character.isLetterOrDigit(c) && c != '_') return false;
        }
        return true;
    }

    static boolean hasNoTab(String text) {
        for (char c : text.toCharArray()) {
            if (c == '\t') return false;
        }
        return true;
    }

    void checkedByLoop() throws Exception {
        String name = request.getParameter("name");
        if (isWord(name.trim())) new FileReader(name);
        if (hasNoTab(name)) new FileReader(name); // $ java/path-traversal
    }

    Object routes() {
        return org.springframework.web.servlet.function.RouterFunctions.route()
            .GET("/{*name}", call -> new FileReader(call.pathVariable("name"))); // $ java/path-traversal
    }

    static boolean climbs(String path) { return path.matches("(.*/)?\\.\\.(/.*)?"); }

    boolean mayServe(File file) { return !climbs(file.getPath()) && file.isFile(); }

    void checkedByHelper() throws Exception {
        String name = request.getParameter("name");
        if (!mayServe(new File("/srv", name))) return;
        new FileReader("/srv/" + name);
        new FileReader("/srv" + request.getServletPath() + request.getPathInfo());
    }

    static Reader readerOf(Object source) throws Exception {
        if (source instanceof File) return new FileReader((File) source);
        return new StringReader(source.toString());
    }

    void textIsNoFile() throws Exception { readerOf(request.getParameter("text")); }

    static final java.util.Properties SETTINGS = new java.util.Properties();

    void administer() { SETTINGS.put(request.getParameter("key"), request.getParameter("value")); }

    void openLog() throws Exception { new FileWriter(SETTINGS.getProperty("log")); }

    void upload() throws Exception {
        File file = new File("/srv", request.getParameter("name"));
        new FileOutputStream(file); // $ java/path-traversal
        index(file);
    }

    void index(File file) throws Exception { new FileReader(file); }

    static void requirePlain(String name) {
        if ("..".equals(name.trim())) throw new SecurityException();
        for (char c : name.toCharArray()) {
            if ("/\\".indexOf(c) >= 0) throw new SecurityException();
        }
    }

    void checkedAsName() throws Exception {
        String name = request.getParameter("name");
        requirePlain(name);
        new FileReader(name);
    }

    @GetMapping("/{id:[a-f0-9]{32}}/{rest:.+}")
    void routed(@PathVariable String id, @PathVariable String rest) throws Exception {
        new FileReader("/srv/" + id);
        new FileReader("/srv/" + rest); // $ java/path-traversal
    }

    @PostMapping("/parts")
    void part(@RequestPart com.example.forms.Part part) throws Exception {
        Files.copy(part.getValueAs(InputStream.class), folder);
    }
}
