import javax.servlet.http.*;

abstract class Wrapper implements HttpServletResponse {
    HttpServletResponse inner;

    public void sendRedirect(String target) { inner.sendRedirect(target); }

    static void leave(HttpServletRequest request, Wrapper response) {
        response.sendRedirect(request.getParameter("next")); // $ java/open-redirect
    }
}
