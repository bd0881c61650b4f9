package shop;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public class ExportServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
        String format = request.getParameter("format");
        try {
            Object exporter = Class.forName(format).getConstructor().newInstance();
            response.getOutputStream().write(((Exporter) exporter).export());
        } catch (ReflectiveOperationException e) {
            response.setStatus(400);
        } catch (IOException e) {
        }
    }

    interface Exporter {
        byte[] export();
    }
}
