import javax.naming.InitialContext;
import javax.servlet.http.HttpServletRequest;

class Test {
    void find(HttpServletRequest request) throws Exception {
        String name = request.getParameter("name");
        new InitialContext().lookup(name); // $ java/jndi-injection
        if (name.equals("jdbc/shop")) {
            new InitialContext().lookup(name);
        }
    }
}
