import freemarker.template.*;
import java.io.*;

class Templates {
    void load(javax.servlet.ServletRequest request, Reader stored, Configuration settings) {
        String text = request.getParameter("text");
        new Template("page", text, settings); // $ java/expression-injection
        new Template("page", text, stored, settings, "UTF-8");
    }
}
