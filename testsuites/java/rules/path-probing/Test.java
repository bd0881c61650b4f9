import java.io.File;
import javax.servlet.http.HttpServletRequest;

class Test {
    void look(HttpServletRequest request) {
        String name = request.getParameter("name");
        new File("/srv", name).exists(); // $ java/path-probing
        new File("/srv", new File(name).getName()).exists();
    }
}
