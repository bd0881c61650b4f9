import javax.servlet.http.HttpServletRequest;

class Test {
    void show(HttpServletRequest request) {
        String page = request.getParameter("page");
        request.getRequestDispatcher("/pages/" + page); // $ java/unsafe-forward
        request.getRequestDispatcher(page.equals("/help") ? page : "/home");
    }
}
