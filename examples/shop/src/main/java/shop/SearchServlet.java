package shop;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;

public class SearchServlet extends HttpServlet {
    private final Catalogue catalogue;

    public SearchServlet(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String name = request.getParameter("name");
        if (name == "") {
            response.sendError(400);
            return;
        }
        try {
            response.getWriter().println(catalogue.count(name) + " products found");
        } catch (SQLException e) {
            response.sendError(500);
        }
    }
}
