import java.io.*;
import javax.servlet.http.HttpServletResponse;

class Test {
    void fail(HttpServletResponse response, Exception e) throws Exception {
        e.printStackTrace(response.getWriter()); // $ java/stack-trace-exposure
        StringWriter trace = new StringWriter();
        e.printStackTrace(new PrintWriter(trace));
        response.sendError(500, "Failed: " + trace); // $ java/stack-trace-exposure
        e.printStackTrace(System.err);
        response.sendError(500, "Failed");
    }
}
