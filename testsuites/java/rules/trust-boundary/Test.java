import javax.servlet.http.HttpServletRequest;

class Test {
    void keep(HttpServletRequest request) {
        String role = request.getParameter("role");
        request.getSession().setAttribute("role", role); // $ java/trust-boundary
        request.setAttribute("role", role);
        request.getSession().setAttribute("page", Integer.valueOf(role));
    }
}
